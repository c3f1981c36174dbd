import type { RangeFilter, Scalar } from '../contract/filter.ts';
import type { SortKey } from '../contract/query.ts';

/** A chosen interval. It is plain JSON, so a date is epoch milliseconds or an ISO string. */
export interface RangeChoice extends RangeFilter {
  /** The lower end. Absent or `null`, it is open. */
  min?: number | string | null;
  /** The upper end. A date with no time covers that whole day. */
  max?: number | string | null;
}

/** The user's choices as plain JSON. An empty list, or a range with no bounds, is no choice. */
export interface LyraState {
  /** Ticked values: a record matches with any one of a field's. */
  equal?: Record<string, Scalar | readonly Scalar[]>;
  /** Excluded values. */
  notEqual?: Record<string, Scalar | readonly Scalar[]>;
  /** Ticked values of an array facet: a record needs every one. */
  containsAll?: Record<string, readonly Scalar[]>;
  /** Chosen intervals: a record matches with any one of a field's. */
  ranges?: Record<string, RangeChoice | readonly RangeChoice[]>;
  /** The text in the search box. Blank text is no choice. */
  search?: string;
  /** The order of the rows. Without it, a search orders them by relevance. */
  sort?: readonly SortKey[];
  /** The page of a paginated query, from 1. Any other change resets it. @default 1 */
  page?: number;
}
