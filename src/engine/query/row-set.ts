import { countBits, type Bitset } from './bitset.ts';

/** The rows that match something. It never changes, so its identity can key other caches. */
export class RowSet {
  readonly bits: Bitset;
  private knownSize: number | undefined;

  constructor(bits: Bitset, size?: number) {
    this.bits = bits;
    this.knownSize = size;
  }

  get size(): number {
    return (this.knownSize ??= countBits(this.bits));
  }
}
