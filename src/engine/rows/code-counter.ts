import { codeCount, type Column } from '../columns/column.ts';
import { estimateDifference } from './bitset.ts';
import type { RowSet } from './row-set.ts';
import { tallyAll, tallyLists, tallyRows } from './tally.ts';
import type { Universe } from './universe.ts';

const MOST_COUNTS_KEPT = 3;
const MANY_CODES = 1 << 16;
// With fewer than one row in this many, counting them all is quicker than finding what changed.
const FEW_ROWS = 100;

interface Counted {
  rows: RowSet;
  /** Missing where every count is 0. */
  counts?: Int32Array;
}

/** Counts a column's codes over row sets, starting from the nearest set that it has counted. */
export class CodeCounter {
  readonly #column: Column;
  readonly #universe: Universe;
  #recent: Required<Counted>[] = [];
  #knownTotals: Int32Array | undefined;

  constructor(column: Column, universe: Universe) {
    this.#column = column;
    this.#universe = universe;
  }

  /** The count of each code over all rows. */
  get totals(): Int32Array {
    if (!this.#knownTotals) {
      const totals = new Int32Array(codeCount(this.#column));
      tallyAll(this.#column.codes.toArray(), totals);
      this.#knownTotals = totals;
    }
    return this.#knownTotals;
  }

  /** The count of each code over the rows. It is good until two other sets have been counted. */
  count(rows: RowSet): Int32Array {
    if (rows.size === this.#universe.rowCount) return this.totals;
    const known = this.#recent.findIndex((each) => each.rows === rows);
    const counted = known < 0 ? this.#countAnew(rows) : this.#recent.splice(known, 1)[0]!;
    this.#recent.unshift(counted);
    return counted.counts;
  }

  #countAnew(rows: RowSet): Required<Counted> {
    const start = this.#nearestTo(rows);
    const size = codeCount(this.#column);
    const isFull = this.#recent.length >= (size > MANY_CODES ? 2 : MOST_COUNTS_KEPT);
    const counts = isFull ? this.#recent.pop()!.counts : new Int32Array(size);
    if (start.counts) counts.set(start.counts);
    else counts.fill(0);
    const { entered, left } = this.#universe.change(start.rows, rows);
    this.#tally(entered, 1, counts);
    this.#tally(left, -1, counts);
    return { rows, counts };
  }

  #nearestTo(rows: RowSet): Counted {
    const { all, none, rowCount } = this.#universe;
    if (!rows.madeBits || rows.size * FEW_ROWS < rowCount) return { rows: none };
    let nearest: Counted | undefined;
    let fewest = Math.min(rows.size, rowCount - rows.size);
    for (const counted of this.#recent) {
      if (!counted.rows.madeBits) continue;
      const changes = estimateDifference(counted.rows.bits, rows.bits);
      if (changes < fewest) [nearest, fewest] = [counted, changes];
    }
    return nearest ?? (fewest === rows.size ? { rows: none } : { rows: all, counts: this.totals });
  }

  #tally(rows: Int32Array, step: number, counts: Int32Array): void {
    const { codes, offsets } = this.#column;
    if (rows.length === 0) return;
    const array = codes.toArray();
    if (offsets) tallyLists(array, offsets.toArray(), rows, step, counts);
    else tallyRows(array, rows, step, counts);
  }
}
