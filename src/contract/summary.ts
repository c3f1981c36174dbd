import type { LyraFilter } from './filter.ts';

/** What both summaries take: the filter that they count under. */
export interface SummaryOptions extends LyraFilter {
  /** Leaves out the top-level conditions on the summarized field, `containsAll` aside. */
  excludeOwnFilter?: boolean;
  /** Stands for the whole bundle: no value, count or domain from outside it shows. */
  within?: LyraFilter;
}

/** Options of `getFacetSummary`. */
export interface FacetSummaryOptions extends SummaryOptions {
  /** Also lists the values whose count is 0. */
  includeEmpty?: boolean;
  /** By `count`, the largest comes first and ties are in value order. @default 'value' */
  sortBy?: 'value' | 'count';
  /** The most values to list. Adds `valueCount`. */
  limit?: number;
}

/** One value of a facet. A date is given as epoch milliseconds. */
export interface FacetSummaryValue {
  value: string | number | boolean;
  count: number;
}

/** A facet's values with their counts. */
export interface FacetSummary {
  field: string;
  values: FacetSummaryValue[];
  /** With `limit`: how many values there are without it. */
  valueCount?: number;
  warnings?: string[];
}

/** Options of `getRangeSummary`. */
export interface RangeSummaryOptions extends SummaryOptions {
  /** The number of equal bins over the domain. @default 30 */
  bins?: number;
  /** `log` spaces the bins by `sign(x) * log(1 + |x|)`. @default 'linear' */
  scale?: 'linear' | 'log';
}

/** A bar of a histogram: `[from, to)`, but the last one includes `to`. */
export interface RangeBin {
  from: number;
  to: number;
  count: number;
}

/** A range field's statistics and histogram. Dates are epoch milliseconds. */
export interface RangeSummary {
  field: string;
  /** The least and greatest value in the bundle (or `within`); `null` where there is none. */
  domain: { min: number; max: number } | null;
  /** The matches that have a value. */
  count: number;
  min: number | null;
  max: number | null;
  sum: number | null;
  mean: number | null;
  bins: RangeBin[];
  warnings?: string[];
}
