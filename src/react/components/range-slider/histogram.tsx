import { forwardRef, type ReactNode } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { RangeSliderBar } from './bar.tsx';
import {
  BarContext,
  useSlider,
  type RangeSliderBarState,
  type RangeSliderState,
} from './context.ts';
import { useLooks } from './looks.ts';

export interface OwnProps {
  /** What to render for each bar, or a function of the bar. @default <RangeSlider.Bar /> */
  children?: ReactNode | ((bar: RangeSliderBarState) => ReactNode);
}

export const RangeSliderHistogram = /* @__PURE__ */ forwardRef<
  HTMLDivElement,
  PartProps<'div', RangeSliderState, OwnProps>
>(function RangeSliderHistogram({ children = <RangeSliderBar />, ...props }, ref) {
  const { state, scale } = useSlider();
  const { bins, thumbs } = state;
  const largest = bins.reduce((most, { count }) => Math.max(most, count), 1);
  const hasLength = scale.min < scale.max;
  const bars = bins.map((bin, index) => {
    const reachesMin =
      bin.to > thumbs.min.value || (index === bins.length - 1 && bin.to === thumbs.min.value);
    const bar = {
      ...bin,
      share: bin.count / largest,
      start: hasLength ? scale.toPosition(bin.from) : Number(bin.from > scale.max),
      end: hasLength ? scale.toPosition(bin.to) : Number(bin.to > scale.max || bin.count > 0),
      selected: reachesMin && bin.from <= thumbs.max.value,
    };
    return (
      <BarContext.Provider key={index} value={bar}>
        {typeof children === 'function' ? children(bar) : children}
      </BarContext.Provider>
    );
  });
  const looks = useLooks(props);
  return usePart('range-slider-histogram', 'div', props, ref, {
    state,
    props: {
      'aria-hidden': true,
      style: { position: 'relative', display: 'flex', alignItems: 'flex-end', ...looks?.histogram },
      children: bars,
    },
  });
});
