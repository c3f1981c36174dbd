import type { LyraFilter } from './filter.ts';
import type { LyraSnapshotInfo } from './manifest.ts';

/** One step of a sort. Nulls come last in both directions. */
export interface SortKey {
  /** Any field of the manifest. */
  field: string;
  /** Rising or falling. @default 'asc' */
  order?: 'asc' | 'desc';
}

/** A filter, and what to return of its matches. */
export interface LyraQuery extends LyraFilter {
  /** Ties keep source order. */
  sort?: readonly SortKey[];
  /** The most items to return. @default all */
  limit?: number;
  /** How many matches to skip. @default 0 */
  offset?: number;
  /** The record properties to return. Absent ones are left out. */
  select?: readonly string[];
  /** Adds `facets` to the result. */
  includeFacetCounts?: boolean;
  /** Sets all alias fields, or the named ones, to their labels in each returned item. */
  enrichAliases?: boolean | readonly string[];
}

/** How a record matched a search. */
export interface TextMatch {
  /** Higher is better. Scores compare only within one search. */
  score: number;
  /** The matched words as the record writes them, for `highlight`. */
  words: string[];
}

/** The answer to a query. */
export interface LyraResult<T = Record<string, unknown>> {
  /** The page of matching records, as fresh copies. */
  items: T[];
  /** The number of matches, before `limit` and `offset`. */
  total: number;
  /** The filter parts of the query, as given. */
  applied: LyraFilter;
  /** With `includeFacetCounts`: every facet's non-zero counts over the matches. */
  facets?: Record<string, Record<string, number>>;
  /** With a search: one for each of `items`. */
  matches?: TextMatch[];
  /** What was wrong with the query. Present only when something was. */
  warnings?: string[];
  /** The bundle that answered. */
  snapshot: LyraSnapshotInfo;
}
