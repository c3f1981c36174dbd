/** Matches every record. It is plain JSON, so that it reaches a worker. */
export const WILDCARD: {
  /** What marks the query. */
  readonly wildcard: true;
} = /* @__PURE__ */ Object.freeze({
  wildcard: true,
});

/** How words match and rank. A node of a tree inherits what it does not set. */
export interface TextOptions {
  /** The fields to look in. @default all that are searched */
  fields?: readonly string[];
  /** Multiplies a field's scores, in place of the config's boost. */
  boost?: Readonly<Record<string, number>>;
  /** `AND_NOT` keeps what matches the first part and no other. @default 'AND' in a filter, 'OR' in `search` */
  combineWith?: 'AND' | 'OR' | 'AND_NOT';
  /** Also matches words that start so. @default 'last' in a filter, false in `search` */
  prefix?: boolean | 'last' | ((term: string) => boolean);
  /** Also matches words that contain it. @default false */
  substring?: boolean;
  /**
   * The edits allowed; below 1, a share of the word's length. `auto` tries typos only for a word
   * that otherwise matches nothing. @default 'auto' in a filter, false in `search`
   */
  fuzzy?: false | 'auto' | number | ((term: string) => number | false | null);
  /** How matches are scored. @default 'bm25' */
  ranking?: 'bm25' | 'tfidf' | 'cosine' | 'none';
}

interface TextLeaf {
  /** The words to find. */
  text: string;
}

interface TextTree {
  /** The parts, which `combineWith` joins. */
  queries: readonly TextQuery[];
}

/** Text, in which words in double quotes are a phrase; or a tree of such queries. */
export type TextQuery = string | typeof WILDCARD | (TextOptions & (TextLeaf | TextTree));
