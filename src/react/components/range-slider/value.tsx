import { forwardRef } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';

import { useMessages } from '../../display/use-messages.ts';
import { useSlider, type RangeSliderState } from './context.ts';

export const RangeSliderValue = /* @__PURE__ */ forwardRef<
  HTMLDivElement,
  PartProps<'div', RangeSliderState>
>(function RangeSliderValue(props, ref) {
  const { state } = useSlider();
  const messages = useMessages();
  const { min, max } = state.thumbs;
  return usePart('range-slider-value', 'div', props, ref, {
    state,
    props: { children: min.text === max.text ? min.text : messages.range(min.text, max.text) },
  });
});
