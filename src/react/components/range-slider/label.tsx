import { forwardRef } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { useSlider, type RangeSliderState } from './context.ts';

export const RangeSliderLabel = /* @__PURE__ */ forwardRef<
  HTMLLegendElement,
  PartProps<'legend', RangeSliderState>
>(function RangeSliderLabel(props, ref) {
  const { state } = useSlider();
  return usePart('range-slider-label', 'legend', props, ref, {
    state,
    props: { children: state.label },
  });
});
