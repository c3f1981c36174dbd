import { simdFor } from '../simd/simd.ts';
import { and, emptyBitset, fullBitset, keepRowsIn, listRowsExcept } from './bitset.ts';
import type { Bitset } from './bitset.ts';
import { RowSet } from './row-set.ts';

/** The rows that enter and leave on the way from one set to another. */
export interface RowChange {
  readonly from: RowSet;
  readonly to: RowSet;
  readonly entered: Int32Array;
  readonly left: Int32Array;
}

const NO_ROWS = new Int32Array(0);
const MOST_CHANGES_KEPT = 6;

/** All the rows of a dataset, and the listing of rows between two sets of them. */
export class Universe {
  readonly rowCount: number;
  readonly all: RowSet;
  readonly none: RowSet;
  /** Lists end to end. It is a quarter longer than the longest, so that small ones can stay. */
  #buffer = NO_ROWS;
  #used = 0;
  #changes: RowChange[] = [];

  constructor(rowCount: number) {
    this.rowCount = rowCount;
    this.all = RowSet.ofBits(fullBitset(rowCount), rowCount);
    this.none = RowSet.ofBits(emptyBitset(rowCount), 0);
  }

  /**
   * The fields of one frame mostly ask for the same few changes, so the last ones are kept. The
   * lists are good until the next call.
   */
  change(from: RowSet, to: RowSet): RowChange {
    if (from === this.none && to.list) return { from, to, entered: to.list, left: NO_ROWS };
    const known = this.#changes.find((change) => change.from === from && change.to === to);
    if (known) return known;
    this.#makeRoom();
    // The longer list tells the length of the other, which is empty for most changes.
    const [larger, smaller] = to.size < from.size ? [from, to] : [to, from];
    const longer = this.#listExcept(larger, smaller);
    const isOneWay = longer.length === larger.size - smaller.size;
    const shorter = isOneWay ? NO_ROWS : this.#listExcept(smaller, larger);
    const [entered, left] = larger === to ? [longer, shorter] : [shorter, longer];
    if (from === this.none && to.isSparse) to.list = entered.slice();
    const change = { from, to, entered, left };
    this.#changes.push(change);
    return change;
  }

  /** The set's rows, rising. The list is good until the next call. */
  rowsOf(set: RowSet): Int32Array {
    return set.list ?? this.change(this.none, set).entered;
  }

  /** The rows that are in all of the sets. `allocate` gives bits to write over, if it needs any. */
  intersect(sets: RowSet[], allocate: () => Bitset): RowSet {
    const [smallest, ...others] = sets.sort((a, b) => a.size - b.size) as [RowSet, ...RowSet[]];
    if (!smallest.isSparse) {
      const bits = allocate();
      const simd = simdFor(bits);
      let size: number | undefined;
      for (const [i, other] of others.entries()) {
        const kept = i === 0 ? smallest.bits : bits;
        if (simd) size = simd.and(kept, other.bits, bits);
        else and(kept, other.bits, bits);
      }
      return RowSet.ofBits(bits, size);
    }
    let list = this.rowsOf(smallest);
    this.#makeRoom();
    const room = this.#buffer.subarray(this.#used);
    for (const other of others) list = room.subarray(0, keepRowsIn(list, other.bits, room));
    return smallest.subset(list.slice());
  }

  #makeRoom(): void {
    if (this.#buffer === NO_ROWS) this.#buffer = new Int32Array(Math.ceil(this.rowCount * 1.25));
    if (this.#used <= this.rowCount / 4 && this.#changes.length < MOST_CHANGES_KEPT) return;
    this.#used = 0;
    this.#changes = [];
  }

  #listExcept({ bits }: RowSet, { bits: except }: RowSet): Int32Array {
    const room = this.#buffer.subarray(this.#used);
    const count =
      simdFor(bits)?.listRowsExcept(bits, except, room) ?? listRowsExcept(bits, except, room);
    this.#used += count;
    return room.subarray(0, count);
  }
}
