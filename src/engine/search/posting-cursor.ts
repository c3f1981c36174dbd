import { corrupt } from '../columns/corrupt.ts';
import type { FieldIndex, TermRange } from './field-index.ts';
import type { RowScores } from './score-map.ts';
import { VarintReader } from './varints.ts';

// A batch stays in the processor's cache, and many short calls get a loop optimized soon.
const BATCH = 256;
const ROWS = new Int32Array(BATCH);
const SCORES = new Float64Array(BATCH);
const TERMS = new Int32Array(BATCH);

/**
 * Decodes the postings of a range of terms, term by term and row by row, a batch at a time. All
 * cursors share their arrays, so a batch is good until any of them moves.
 */
export class PostingCursor implements RowScores {
  size = 0;
  readonly rows = ROWS;
  /** How often the term is in the row. */
  readonly scores = SCORES;
  readonly terms = TERMS;
  readonly #reader: VarintReader;
  readonly #rowCount: number;
  #term: number;
  #row = 0;
  #rowsLeft = 0;

  constructor(index: FieldIndex, range: TermRange) {
    this.#reader = new VarintReader(index.postings, range[0], range[1]);
    this.#rowCount = index.lengths.length;
    this.#term = range[0] - 1;
  }

  /** False when no posting is left. */
  next(): boolean {
    const reader = this.#reader;
    let size = 0;
    while (size < BATCH && (this.#rowsLeft > 0 || reader.bytesLeft > 0)) {
      const number = reader.read();
      if (this.#rowsLeft === 0) {
        this.#rowsLeft = number;
        this.#row = 0;
        this.#term++;
        continue;
      }
      this.#rowsLeft--;
      this.#row += number >> 1;
      if (this.#row >= this.#rowCount) throw corrupt('a row of the text index is out of range');
      ROWS[size] = this.#row;
      SCORES[size] = number & 1 ? reader.read() : 1;
      TERMS[size++] = this.#term;
    }
    this.size = size;
    return size > 0;
  }
}
