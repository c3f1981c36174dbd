import { forwardRef } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';

import { useMessages } from '../../hooks/use-messages.ts';
import { useSlider, type RangeSliderState } from './context.ts';

export const RangeSliderClear = /* @__PURE__ */ forwardRef<
  HTMLButtonElement,
  PartProps<'button', RangeSliderState>
>(function RangeSliderClear(props, ref) {
  const { state } = useSlider();
  const messages = useMessages();
  return usePart('range-slider-clear', 'button', props, ref, {
    state,
    when: state.isActive,
    props: {
      type: 'button',
      'aria-label': messages.clearField(state.label),
      onClick: () => state.clear(),
      children: messages.clear,
    },
  });
});
