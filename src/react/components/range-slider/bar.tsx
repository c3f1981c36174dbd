import { forwardRef, memo } from 'react';
import { drawnShare } from '../part/drawn-share.ts';
import type { PartProps } from '../part/types.ts';
import { plainPart, usePart, type PlainPart } from '../part/use-part.ts';
import { useParent } from '../part/use-parent.ts';
import { BarContext, type RangeSliderBarState } from './context.ts';
import { useLooks } from './looks.ts';

function barPart(bar: RangeSliderBarState, looks: ReturnType<typeof useLooks>): PlainPart<'div'> {
  // Worked out here: a browser parses a value with `var()` anew each time that it styles the bar.
  const span = (bar.end - bar.start) * 100;
  return {
    data: { selected: bar.selected, empty: bar.count === 0 },
    props: {
      style: {
        '--lyra-share': drawnShare(bar.share),
        '--lyra-start': bar.start,
        '--lyra-end': bar.end,
        position: 'absolute',
        bottom: 0,
        insetInlineStart: `${bar.start * 100}%`,
        width: `calc(${span}% - min(var(--lyra-bar-gap, 1px), ${span / 4}%))`,
        // A bin that only touches the end of the domain has no length on the track.
        minWidth: bar.count > 0 && bar.start === bar.end ? 2 : undefined,
        height: 'calc(var(--lyra-share) * 100%)',
        ...looks?.bar(bar),
      },
    },
  };
}

export const RangeSliderBar = /* @__PURE__ */ forwardRef<
  HTMLDivElement,
  PartProps<'div', RangeSliderBarState>
>(function RangeSliderBar(props, ref) {
  const state = useParent(BarContext, 'RangeSlider.Histogram');
  const part = barPart(state, useLooks(props));
  return usePart('range-slider-bar', 'div', props, ref, { state, ...part });
});

/** A bar that is given no props, at less cost. */
export const DefaultBar = /* @__PURE__ */ memo(function DefaultBar({
  bar,
}: {
  bar: RangeSliderBarState;
}) {
  return plainPart('range-slider-bar', 'div', barPart(bar, useLooks({})));
});
