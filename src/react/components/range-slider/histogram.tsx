import { forwardRef, useState, type ReactNode } from 'react';
import { derived } from '../../../state/by-value.ts';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { DefaultBar } from './bar.tsx';
import {
  BarContext,
  useSlider,
  type RangeSliderBarState,
  type RangeSliderState,
  type Slider,
} from './context.ts';
import { useLooks } from './looks.ts';

export interface OwnProps {
  /** What to render for each bar, or a function of the bar. @default <RangeSlider.Bar /> */
  children?: ReactNode | ((bar: RangeSliderBarState) => ReactNode);
}

function barsOf({ state: { bins, thumbs }, scale, barScale }: Slider): RangeSliderBarState[] {
  const largest = bins.reduce((most, { count }) => Math.max(most, count), 1);
  const heightOf = barScale === 'log' ? Math.log1p : Number;
  const hasLength = scale.min < scale.max;
  return bins.map((bin, index) => {
    const reachesMin =
      bin.to > thumbs.min.value || (index === bins.length - 1 && bin.to === thumbs.min.value);
    return {
      ...bin,
      share: heightOf(bin.count) / heightOf(largest),
      start: hasLength ? scale.toPosition(bin.from) : Number(bin.from > scale.max),
      end: hasLength ? scale.toPosition(bin.to) : Number(bin.to > scale.max || bin.count > 0),
      selected: reachesMin && bin.from <= thumbs.max.value,
    };
  });
}

export const RangeSliderHistogram = /* @__PURE__ */ forwardRef<
  HTMLDivElement,
  PartProps<'div', RangeSliderState, OwnProps>
>(function RangeSliderHistogram({ children, ...props }, ref) {
  const slider = useSlider();
  const { state } = slider;
  // The same state each time, so that a bar renders only when it changes.
  const [deriveBars] = useState(() => derived(barsOf));
  const bars = deriveBars(slider).map((bar, index) =>
    children === undefined ? (
      <DefaultBar key={index} bar={bar} />
    ) : (
      <BarContext.Provider key={index} value={bar}>
        {typeof children === 'function' ? children(bar) : children}
      </BarContext.Provider>
    ),
  );
  const looks = useLooks(props);
  return usePart('range-slider-histogram', 'div', props, ref, {
    state,
    props: {
      'aria-hidden': true,
      style: {
        // Its own stretch of the track. With the root's, every bar would be restyled on each move.
        '--lyra-start': 0,
        '--lyra-end': 1,
        position: 'relative',
        display: 'flex',
        alignItems: 'flex-end',
        ...looks?.histogram,
      },
      children: bars,
    },
  });
});
