import { forwardRef } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { useSlider, type RangeSliderState } from './context.ts';
import { useLooks } from './looks.ts';

export const RangeSliderRange = /* @__PURE__ */ forwardRef<
  HTMLDivElement,
  PartProps<'div', RangeSliderState>
>(function RangeSliderRange(props, ref) {
  const { state } = useSlider();
  const { min, max } = state.thumbs;
  const looks = useLooks(props);
  return usePart('range-slider-range', 'div', props, ref, {
    state,
    props: {
      style: {
        position: 'absolute',
        insetInlineStart: `${min.position * 100}%`,
        insetInlineEnd: `${(1 - max.position) * 100}%`,
        ...looks?.range,
      },
    },
  });
});
