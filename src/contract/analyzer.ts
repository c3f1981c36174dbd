/** Turns text into the words of an index. Make one with `createAnalyzer`. */
export interface Analyzer {
  /** A bundle records this, and is loaded with the analyzer of the same name. */
  readonly name: string;
  /** The words of a text, in order and as they are written. */
  readonly tokenize: (text: string) => readonly string[];
  /** The form in which a word is indexed. An empty one is dropped. */
  readonly normalize: (word: string) => string;
  /** Normalized words with the same stem match each other. */
  readonly stem: ((word: string) => string) | undefined;
  /** Normalized words that neither narrow nor rank. */
  readonly stopWords: ReadonlySet<string>;
}
