import { simdFor } from '../simd/simd.ts';
import {
  and,
  emptyBitset,
  fullBitset,
  keepRowsIn,
  listRoomOf,
  listRowsExcept,
  setRows,
  type Bitset,
} from './bitset.ts';
import { RowSet } from './row-set.ts';

/** The rows that enter and leave on the way from one set to another. */
export interface RowChange {
  readonly from: RowSet;
  readonly to: RowSet;
  readonly entered: Int32Array;
  readonly left: Int32Array;
}

const NO_ROWS = new Int32Array(0);

/** All the rows of a dataset, and the listing of rows between two sets of them. */
export class Universe {
  readonly rowCount: number;
  readonly all: RowSet;
  readonly none: RowSet;
  #buffer = new Int32Array(0);
  #lastChange: RowChange | undefined;

  constructor(rowCount: number) {
    this.rowCount = rowCount;
    this.all = new RowSet(fullBitset(rowCount), rowCount);
    this.none = new RowSet(emptyBitset(rowCount), 0);
  }

  /**
   * The fields of one frame mostly ask for the same change, so the last one is kept. Its lists are
   * good until the next call.
   */
  change(from: RowSet, to: RowSet): RowChange {
    if (from === this.none && to.list) return { from, to, entered: to.list, left: NO_ROWS };
    if (this.#lastChange?.from === from && this.#lastChange.to === to) return this.#lastChange;
    if (this.#buffer.length === 0) this.#buffer = new Int32Array(this.rowCount);
    const entered = this.#listExcept(to, from, this.#buffer);
    const left = this.#listExcept(from, to, this.#buffer.subarray(entered.length));
    if (from === this.none && to.isSparse) {
      to.list = listRoomOf(to.bits).subarray(0, entered.length);
      to.list.set(entered);
    }
    return (this.#lastChange = { from, to, entered, left });
  }

  /** The set's rows, rising. The list is good until the next call. */
  rowsOf(set: RowSet): Int32Array {
    return this.change(this.none, set).entered;
  }

  /** The rows that are in all of the sets, written over `bits`. */
  intersect(sets: readonly RowSet[], bits: Bitset): RowSet {
    const [smallest, ...others] = sets.toSorted((a, b) => a.size - b.size) as [RowSet, ...RowSet[]];
    if (!smallest.isSparse) {
      others.forEach((other, i) => and(i === 0 ? smallest.bits : bits, other.bits, bits));
      return new RowSet(bits);
    }
    let list = this.rowsOf(smallest);
    const room = listRoomOf(bits);
    for (const other of others) list = room.subarray(0, keepRowsIn(list, other.bits, room));
    setRows(list, bits.fill(0));
    const result = new RowSet(bits, list.length);
    result.list = list;
    return result;
  }

  #listExcept(set: RowSet, except: RowSet, room: Int32Array): Int32Array {
    if (set === this.none || except === this.all) return NO_ROWS;
    const count = simdFor(set.bits)?.listRowsExcept(set.bits, except.bits, room);
    return room.subarray(0, count ?? listRowsExcept(set.bits, except.bits, room));
  }
}
