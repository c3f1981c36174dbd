import { forwardRef } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { useParent } from '../part/use-parent.ts';
import { BarContext, type RangeSliderBarState } from './context.ts';
import { useLooks } from './looks.ts';

export const RangeSliderBar = /* @__PURE__ */ forwardRef<
  HTMLDivElement,
  PartProps<'div', RangeSliderBarState>
>(function RangeSliderBar(props, ref) {
  const state = useParent(BarContext, 'RangeSlider.Histogram');
  const looks = useLooks(props);
  return usePart('range-slider-bar', 'div', props, ref, {
    state,
    data: { selected: state.selected, empty: state.count === 0 },
    props: {
      style: {
        '--lyra-share': state.share,
        flex: 1,
        height: 'calc(var(--lyra-share) * 100%)',
        ...looks?.bar(state),
      },
    },
  });
});
