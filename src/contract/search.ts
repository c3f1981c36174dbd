import type { LyraFilter } from './filter.ts';
import type { TextOptions } from './text-query.ts';

/** A record that a search found. */
export interface SearchHit<T = Record<string, unknown>> {
  /** Its id, or its row number where there is no id field. */
  id: string | number;
  /** Higher is better. Scores compare only within one search. */
  score: number;
  /** The record, as a fresh copy. */
  document: T;
  /** The indexed words that matched, without case and accents. */
  terms: string[];
  /** For each of `terms`, the fields that have it. */
  match: Record<string, string[]>;
}

/** Options of `search`. */
export interface SearchOptions<T = Record<string, unknown>> extends TextOptions {
  /** The most hits to return. @default all */
  limit?: number;
  /** How many hits to skip. @default 0 */
  offset?: number;
  /** Only records that match this are hits. */
  where?: LyraFilter;
  /** Keeps the hits for which it returns true. It applies before `limit`. */
  filter?: (hit: SearchHit<T>) => boolean;
  /** Multiplies a record's score. 0 drops the record. */
  boostDocument?: (document: T) => number;
}

/** The answer of `search`. */
export interface SearchResult<T = Record<string, unknown>> {
  /** The number of hits, before `limit` and `offset`. */
  count: number;
  /** In milliseconds. */
  elapsed: number;
  /** Best first. Ties keep source order. */
  hits: SearchHit<T>[];
  /** What was wrong with the query. Present only when something was. */
  warnings?: string[];
}
