import { corrupt } from '../columns/corrupt.ts';
import type { FieldIndex, TermRange } from './field-index.ts';
import { VarintReader } from './varints.ts';

/** Walks the postings of a range of terms where they lie: term by term, and row by row. */
export class PostingCursor {
  term: number;
  row = 0;
  frequency = 0;
  readonly #reader: VarintReader;
  readonly #rowCount: number;
  #rowsLeft = 0;

  constructor(index: FieldIndex, [start, end]: TermRange) {
    this.#reader = new VarintReader(index.postings, start, end);
    this.#rowCount = index.lengths.length;
    this.term = start - 1;
  }

  next(): boolean {
    const reader = this.#reader;
    while (this.#rowsLeft === 0) {
      if (reader.bytesLeft === 0) return false;
      this.#rowsLeft = reader.read();
      this.row = 0;
      this.term++;
    }
    this.#rowsLeft--;
    const entry = reader.read();
    this.row += entry >>> 1;
    this.frequency = entry & 1 ? reader.read() : 1;
    if (this.row >= this.#rowCount) throw corrupt('a row of the text index is out of range');
    return true;
  }
}
