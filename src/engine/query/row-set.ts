import { simdFor } from '../simd/simd.ts';
import { countBits, type Bitset } from './bitset.ts';

/** The rows that match something. It is good for the current call, and then until it is retired. */
export class RowSet {
  readonly bits: Bitset;
  /** Set once the cache has given its bits to another set. */
  isRetired = false;
  /** The rows as a rising list, kept for a sparse set once it has been made. */
  list: Int32Array | undefined;
  #knownSize: number | undefined;

  constructor(bits: Bitset, size?: number) {
    this.bits = bits;
    this.#knownSize = size;
  }

  /** Whether a list of its rows is cheaper to work on than its bits. */
  get isSparse(): boolean {
    return this.size <= this.bits.length;
  }

  get size(): number {
    return (this.#knownSize ??= simdFor(this.bits)?.countBits(this.bits) ?? countBits(this.bits));
  }
}
