import { simdFor } from '../simd/simd.ts';
import { countBits, emptyBitset, setRows, type Bitset } from './bitset.ts';

/**
 * The rows that match something, as bits, as a list or as both. It is good for the current call,
 * and then until it is retired.
 */
export class RowSet {
  readonly size: number;
  /** Whether a list of its rows is cheaper to work on than its bits. */
  readonly isSparse: boolean;
  /** The rows as a rising list, kept for a sparse set once it has been made. */
  list: Int32Array | undefined;
  /** Missing until a set that began as a list needs them, and again once it is retired. */
  madeBits: Bitset | undefined;
  readonly #rowCount: number;

  private constructor(rowCount: number, size: number, bits?: Bitset, list?: Int32Array) {
    this.#rowCount = rowCount;
    this.size = size;
    this.isSparse = size * 32 <= rowCount;
    this.madeBits = bits;
    this.list = list;
  }

  static ofBits(bits: Bitset, size?: number): RowSet {
    size ??= simdFor(bits)?.and(bits, bits, bits) ?? countBits(bits);
    return new RowSet(bits.length * 32, size, bits);
  }

  /** Some of this set's rows, which must be rising. */
  subset(list: Int32Array): RowSet {
    return new RowSet(this.#rowCount, list.length, undefined, list);
  }

  get bits(): Bitset {
    if (!this.madeBits) setRows(this.list!, (this.madeBits = emptyBitset(this.#rowCount)));
    return this.madeBits;
  }

  /** Gives up its bits, for another set to write over. */
  retire(): Bitset {
    const { bits } = this;
    this.madeBits = undefined;
    return bits;
  }
}
