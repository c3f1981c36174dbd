import type { TextOptions } from '../../contract/text-query.ts';

export type Combination = NonNullable<TextOptions['combineWith']>;
export type RankingName = NonNullable<TextOptions['ranking']>;

/** A word, or a phrase in which `null` holds the place of a stop word. */
export interface Unit {
  words: (string | null)[];
  /** For a phrase, this is about its last word. */
  isPrefix: boolean;
  isSubstring?: boolean;
  edits?: number;
  /** Typos are tried only if nothing else matches. */
  isLastResort?: boolean;
}

/** A searched field, by its place among the bundle's. */
export interface PlanField {
  place: number;
  boost: number;
}

export interface TextPlan {
  kind: 'text';
  combine: Combination;
  units: Unit[];
  fields: PlanField[];
  ranking: RankingName;
}

/** A text query with every option resolved. It is JSON, which makes it its own cache key. */
export type SearchPlan =
  TextPlan | { kind: 'all' } | { kind: 'tree'; combine: Combination; parts: SearchPlan[] };
