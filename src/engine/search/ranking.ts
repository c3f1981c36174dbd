import { termsOfGroup, type FieldIndex, type TermRange } from './field-index.ts';
import { rangeOfTerm } from './find-terms.ts';
import type { RankingName } from './plan.ts';
import { PostingCursor } from './posting-cursor.ts';
import type { ScoreMap } from './score-map.ts';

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

  of(frequency: number, row: number): number {
    if (!this.#lengths) return this.#norms ? frequency / (this.#norms[row] || 1) : frequency;
    return (
      (frequency * (K1 + 1)) / (frequency + K1 * (1 - B) + this.#perWord * this.#lengths[row]!)
    );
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
    while (cursor.next()) frequencies.add(cursor.row, cursor.frequency);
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
