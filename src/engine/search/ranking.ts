import { repeatedTerm, termsOfGroup, type FieldIndex, type TermRange } from './field-index.ts';
import { rangeOfTerm } from './find-terms.ts';
import type { RankingName } from './plan.ts';
import { PostingCursor } from './posting-cursor.ts';
import type { RowScores, ScoreMap } from './score-map.ts';

// The textbook values.
const K1 = 1.2;
const B = 0.75;

/** How much it says that a row has a term that `rows` of all rows have. */
export function rarity(ranking: RankingName, rows: number, rowCount: number): number {
  if (ranking === 'none') return 0;
  if (ranking === 'bm25') return Math.log(1 + (rowCount - rows + 0.5) / (rows + 0.5));
  const idf = Math.log(1 + rowCount / rows);
  // The cosine has it once for the query and once for the record.
  return ranking === 'cosine' ? idf * idf : idf;
}

/** Weighs how often a term is in one field of a row. */
export class FrequencyWeight {
  readonly #lengths: ArrayLike<number> | undefined;
  readonly #perWord: number;
  readonly #norms: Float64Array | undefined;

  constructor(ranking: RankingName, index: FieldIndex, norms: Float64Array | undefined) {
    this.#lengths = ranking === 'bm25' ? index.lengths.toArray() : undefined;
    this.#perWord = (K1 * B) / index.meanLength;
    this.#norms = norms;
  }

  /** Turns each row's frequency into its score. */
  weigh({ size, rows, scores }: RowScores, factor: number): void {
    const lengths = this.#lengths;
    const norms = this.#norms;
    const perWord = this.#perWord;
    for (let i = 0; i < size; i++) {
      const frequency = scores[i]!;
      const weight = lengths
        ? (frequency * (K1 + 1)) / (frequency + K1 * (1 - B) + perWord * lengths[rows[i]!]!)
        : frequency / (norms?.[rows[i]!] || 1);
      scores[i] = factor * weight;
    }
  }
}

/** Adds how often each row has any of the terms. */
export function addFrequencies(
  index: FieldIndex,
  terms: readonly TermRange[],
  frequencies: ScoreMap,
): void {
  for (const range of terms) {
    const cursor = new PostingCursor(index, range);
    while (cursor.next()) frequencies.addAll(cursor);
  }
}

/** The length of each row's tf-idf vector over all fields. It takes a pass over the whole index. */
export function vectorLengths(
  indexes: readonly FieldIndex[],
  rowCount: number,
  frequencies: ScoreMap,
): Float64Array {
  const squares = new Float64Array(rowCount);
  for (const index of indexes) {
    const { stems } = index;
    if (stems && new Set(stems.terms.toArray()).size < stems.terms.length) throw repeatedTerm();
    for (let group = 0; group < (stems?.keys ?? index.terms).length; group++) {
      frequencies.clear();
      addFrequencies(
        index,
        (stems ? termsOfGroup(stems, group) : [group]).map(rangeOfTerm),
        frequencies,
      );
      const idfSquared = rarity('cosine', frequencies.size, rowCount);
      for (let slot = 0; slot < frequencies.size; slot++) {
        squares[frequencies.rows[slot]!]! += frequencies.scores[slot]! ** 2 * idfSquared;
      }
    }
  }
  return squares.map(Math.sqrt);
}
