import type { LyraFilter } from './filter.ts';

/** What both summaries take: the filter that they count under. */
export interface SummaryOptions extends LyraFilter {
  /** Leaves out the top-level conditions on the summarized field, `containsAll` aside. */
  excludeOwnFilter?: boolean;
  /** Stands for the whole bundle: no value, count or domain from outside it shows. */
  within?: LyraFilter;
  /** A range field. Adds its `sum`, `mean`, `min` and `max` to each value or bin. */
  measure?: string;
}

/** Statistics of a range field over some records. They are `null` where none has a value. */
export interface Measures {
  /** The values added up. */
  sum: number | null;
  /** Their arithmetic mean. */
  mean: number | null;
  /** The least. */
  min: number | null;
  /** The greatest. */
  max: number | null;
}

/** Options of `getFacetSummary`. */
export interface FacetSummaryOptions extends SummaryOptions {
  /** Also lists the values whose count is 0. */
  includeEmpty?: boolean;
  /** By `count`, the largest comes first and ties are in value order. @default 'value' */
  sortBy?: 'value' | 'count';
  /** The most values to list. Adds `valueCount`. */
  limit?: number;
  /** Lists only the values that contain this text, or whose label does. Blind to case and accents. */
  contains?: string;
  /** An alias of this field. Adds `label` to each value that has one. */
  label?: string;
  /** Adds `nullCount`. */
  includeNull?: boolean;
}

/** One value of a facet. A date is given as epoch milliseconds. */
export interface FacetSummaryValue extends Partial<Measures> {
  /** In the field's type. */
  value: string | number | boolean;
  /** With `label`: the value's first label. */
  label?: string;
  /** The matches that have it. */
  count: number;
}

/** A facet's values with their counts. */
export interface FacetSummary {
  /** The field that was asked for. */
  field: string;
  /** In the order of `sortBy`. */
  values: FacetSummaryValue[];
  /** With `limit`: how many values there are without it. */
  valueCount?: number;
  /** With `includeNull`: the matches that have no value. */
  nullCount?: number;
  /** What was wrong with the call. Present only when something was. */
  warnings?: string[];
}

/** The width of a histogram's bins on a date field. A week starts on Monday. */
export type CalendarUnit = 'day' | 'week' | 'month' | 'year';

/** Options of `getRangeSummary`. */
export interface RangeSummaryOptions extends SummaryOptions {
  /** A number of equal bins over the domain, their rising edges, or a unit in UTC. @default 30 */
  bins?: number | readonly (number | Date | string)[] | CalendarUnit;
  /** `log` spaces the bins by `sign(x) * log(1 + |x|)`. @default 'linear' */
  scale?: 'linear' | 'log';
}

/** A bar of a histogram: `[from, to)`, but the last one includes `to`. */
export interface RangeBin extends Partial<Measures> {
  /** The lower edge. */
  from: number;
  /** The upper edge. */
  to: number;
  /** The matches that lie between them. */
  count: number;
}

/** A range field's statistics and histogram. Dates are epoch milliseconds. */
export interface RangeSummary extends Measures {
  /** The field that was asked for. */
  field: string;
  /** The least and greatest value in the bundle (or `within`); `null` where there is none. */
  domain: {
    /** The least. */
    min: number;
    /** The greatest. */
    max: number;
  } | null;
  /** The matches that have a value. */
  count: number;
  /** The histogram, rising. */
  bins: RangeBin[];
  /** What was wrong with the call. Present only when something was. */
  warnings?: string[];
}
