import type { RangeFilter, Scalar } from '../../contract/filter.ts';
import type { PlainFilter, PlainQuery } from '../../contract/plain.ts';
import type { RangeSummaryOptions } from '../../contract/summary.ts';
import type { LyraState } from '../types.ts';

/** A query as `useLyraQuery` takes it, with that hook's options beside its parts. */
export interface PrefetchQuery extends PlainQuery {
  /** Leaves out the user's choices. @default false */
  ignoreState?: boolean;
  /** Gives the state's page. @default false */
  paginate?: boolean;
}

/** A facet with the options of `useFacetSummary` that change its answer. */
export interface PrefetchFacet extends PlainFilter {
  /** The facet. */
  field: string;
  /** The one order to hold. @default both */
  sortBy?: 'value' | 'count';
  /** Also holds the values whose count is 0. @default false */
  includeEmpty?: boolean;
  /** Holds only the values, or alias labels, that contain this text. */
  contains?: string;
  /** A range field, whose `sum`, `mean`, `min` and `max` each value then has. */
  measure?: string;
  /** The alias that labels the values, or `false` for none. @default the facet's first alias */
  label?: string | false;
  /** The most values that a control may list. @default 50 */
  limit?: number;
  /** The value of a `FacetToggle`. @default true, on a boolean field */
  value?: Scalar;
}

/** A number or date field with the options of `useRangeSummary`. */
export interface PrefetchRange
  extends PlainFilter, Pick<RangeSummaryOptions, 'bins' | 'scale' | 'measure'> {
  /** The number or date field. */
  field: string;
  /** The domain spans the `scope`, or what the other choices leave. @default 'scope' */
  domain?: 'scope' | 'filtered';
  /** The buckets of a `RangeBuckets`. */
  buckets?: readonly RangeFilter[];
}

/** Options of `prefetch`. */
export interface PrefetchOptions {
  /** The choices that the page starts with. @default {} */
  state?: LyraState;
  /** The provider's `scope`. */
  scope?: PlainFilter;
  /** The provider's `pageSize`. @default 20 */
  pageSize?: number;
  /** The page's queries. The total is always there. @default the first 50 rows, and the state's page */
  queries?: readonly PrefetchQuery[];
  /** The facets that the page lists. A list of fields stands for the levels of a `FacetTree`. @default [] */
  facets?: readonly (string | PrefetchFacet | readonly string[])[];
  /** The fields that have a slider or a histogram. @default [] */
  ranges?: readonly (string | PrefetchRange)[];
}
