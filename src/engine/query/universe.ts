import { emptyBitset, fullBitset, listRowsExcept } from './bitset.ts';
import { RowSet } from './row-set.ts';

/** The rows that enter and leave on the way from one set to another. */
export interface RowChange {
  readonly from: RowSet;
  readonly to: RowSet;
  readonly entered: Int32Array;
  readonly left: Int32Array;
}

/** All the rows of a dataset, and the listing of rows between two sets of them. */
export class Universe {
  readonly rowCount: number;
  readonly all: RowSet;
  readonly none: RowSet;
  private buffer = new Int32Array(0);
  private lastChange: RowChange | undefined;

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
    if (this.lastChange?.from === from && this.lastChange.to === to) return this.lastChange;
    if (this.buffer.length === 0) this.buffer = new Int32Array(this.rowCount);
    const entered = this.listExcept(to, from, this.buffer);
    const left = this.listExcept(from, to, this.buffer.subarray(entered.length));
    return (this.lastChange = { from, to, entered, left });
  }

  /** The set's rows, rising. The list is good until the next call. */
  rowsOf(set: RowSet): Int32Array {
    return this.change(this.none, set).entered;
  }

  private listExcept(set: RowSet, except: RowSet, room: Int32Array): Int32Array {
    const isEmpty = set === this.none || except === this.all;
    return room.subarray(0, isEmpty ? 0 : listRowsExcept(set.bits, except.bits, room));
  }
}
