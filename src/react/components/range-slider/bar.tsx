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
  // Worked out here: a browser parses a value with `var()` anew each time that it styles the bar.
  const span = (state.end - state.start) * 100;
  return usePart('range-slider-bar', 'div', props, ref, {
    state,
    data: { selected: state.selected, empty: state.count === 0 },
    props: {
      style: {
        '--lyra-share': state.share,
        '--lyra-start': state.start,
        '--lyra-end': state.end,
        position: 'absolute',
        bottom: 0,
        insetInlineStart: `${state.start * 100}%`,
        width: `calc(${span}% - min(var(--lyra-bar-gap, 1px), ${span / 4}%))`,
        // A bin that only touches the end of the domain has no length on the track.
        minWidth: state.count > 0 && state.start === state.end ? 2 : undefined,
        height: 'calc(var(--lyra-share) * 100%)',
        ...looks?.bar(state),
      },
    },
  });
});
