import type { TextQuery } from './text-query.ts';

/** A value that a facet can hold. */
export type Scalar = string | number | boolean | null;

/** One end of a range. A date field also takes a `Date` or an ISO string; `null` is no bound. */
export type Bound = number | Date | string | null;

/** An interval, inclusive unless it says otherwise. It never matches a null value. */
export interface RangeFilter {
  /** The lower end. */
  min?: Bound;
  /** The upper end. A date with no time covers its whole day. */
  max?: Bound;
  /** Leaves out `min` itself. @default false */
  minExclusive?: boolean;
  /** Leaves out `max` itself. @default false */
  maxExclusive?: boolean;
}

/** Conditions on records. All parts are ANDed. */
export interface LyraFilter {
  /** The field has this value, or one of these. */
  equal?: Record<string, Scalar | readonly Scalar[]>;
  /** The field has none of these values. Null records stay, unless `null` is listed. */
  notEqual?: Record<string, Scalar | readonly Scalar[]>;
  /** An array facet holds every one of these values. */
  containsAll?: Record<string, readonly Scalar[]>;
  /** The field lies in this range, or in one of these. */
  ranges?: Record<string, RangeFilter | readonly RangeFilter[]>;
  /** These fields are `null` or absent. */
  isNull?: readonly string[];
  /** These fields are present and not `null`. */
  isNotNull?: readonly string[];
  /** The searched fields match this text. Blank text is no condition. */
  search?: TextQuery;
  /** Every one of these filters matches. */
  and?: readonly LyraFilter[];
  /** At least one of these filters matches. */
  or?: readonly LyraFilter[];
  /** This filter does not match. */
  not?: LyraFilter;
}
