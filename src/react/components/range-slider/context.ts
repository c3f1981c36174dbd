import { createContext } from 'react';
import type { RangeBin } from '../../../contract/summary.ts';
import type { StaleTest } from '../../answers/use-answers.ts';
import type { UseRangeSummaryResult } from '../../hooks/use-range-summary.ts';
import { useParent } from '../part/use-parent.ts';
import type { Calendar } from './calendar.ts';
import type { SliderScale } from './scale.ts';

export type Side = 'min' | 'max';

/** One end of a slider's range. */
export interface RangeSliderThumbState {
  /** The bound, or the end of the domain where there is none. It may lie outside the domain. */
  value: number;
  /** The value, formatted. Empty while there is neither a bound nor a domain. */
  text: string;
  /** Where it is drawn, from 0 to 1. */
  position: number;
  /** This end limits the matches. */
  isSet: boolean;
}

/** One bar of a slider's histogram. */
export interface RangeSliderBarState extends RangeBin {
  /** Its count over the largest count. */
  share: number;
  /** Where it begins along the track, from 0 to 1. What lies past the domain is cut off. */
  start: number;
  /** Where it ends. */
  end: number;
  /** It overlaps the chosen range. */
  selected: boolean;
}

/** What `<RangeSlider>` and its slider-wide parts give to their functions. */
export interface RangeSliderState extends UseRangeSummaryResult {
  /** The slider's name. */
  label: string;
  /** Both ends as they are drawn. They follow a drag at once. */
  thumbs: Record<Side, RangeSliderThumbState>;
  /** The end that is being dragged. */
  dragging: Side | null;
  /** A range is chosen. */
  isActive: boolean;
  /** The slider is switched off, or has no two values to choose between. */
  isDisabled: boolean;
}

export interface Slider {
  state: RangeSliderState;
  isStaleIn: StaleTest;
  scale: SliderScale;
  barScale: 'linear' | 'log' | undefined;
  /** The days that a date field is stepped, typed and shown in. `null` for numbers. */
  calendar: Calendar | null;
  /** Moves a thumb, no further than its neighbour. At its own end of the track it is no bound. */
  setBound: (side: Side, value: number) => void;
  dragBound: (side: Side, value: number) => void;
  endDrag: () => void;
  /** Sets a bound exactly, whatever the step and the domain. */
  typeBound: (side: Side, value: number | null) => void;
}

export const SliderContext = /* @__PURE__ */ createContext<Slider | null>(null);
export const BarContext = /* @__PURE__ */ createContext<RangeSliderBarState | null>(null);
/** Apart from the slider, which changes on every move, so that a bar need not render with it. */
export const UnstyledContext = /* @__PURE__ */ createContext(false);

export const useSlider = () => useParent(SliderContext, 'RangeSlider');
