import type { ManifestField } from '../../contract/manifest.ts';
import type { Measures } from '../../contract/summary.ts';
import { codeCount, type Column } from '../columns/column.ts';
import { NULL_CODE } from '../columns/dictionary.ts';
import type { Engine } from '../query/engine.ts';
import type { RowSet } from '../rows/row-set.ts';

export const NO_MEASURES: Measures = { sum: null, mean: null, min: null, max: null };

/** Running statistics for each of a number of groups. */
class GroupTotals {
  // Count, sum, min and max lie side by side, so that a row touches one cache line.
  readonly #cells: Float64Array;

  constructor(groups: number) {
    this.#cells = new Float64Array(groups * 4);
  }

  add(group: number, value: number): void {
    const cells = this.#cells;
    const at = group * 4;
    const isFirst = cells[at]!++ === 0;
    cells[at + 1]! += value;
    if (isFirst || value < cells[at + 2]!) cells[at + 2] = value;
    if (isFirst || value > cells[at + 3]!) cells[at + 3] = value;
  }

  of(group: number): Measures {
    const [count = 0, sum = 0, min = 0, max = 0] = this.#cells.subarray(group * 4, group * 4 + 4);
    return count > 0 ? { sum, mean: sum / count, min, max } : NO_MEASURES;
  }
}

/** Measures a range field over the rows, in groups by a column's codes: by default, one per code. */
export function measureGroups(
  engine: Engine,
  rows: RowSet,
  measure: ManifestField,
  column: Column,
  grouping: { groupCount: number; groupOfCode?: Int32Array } = { groupCount: codeCount(column) },
): (group: number) => Measures {
  const measured = engine.dataset.rangeColumn(measure);
  const values = measured.dictionary.values.toArray();
  const valueCodes = measured.codes.toArray();
  const codes = column.codes.toArray();
  const offsets = column.offsets?.toArray();
  const { groupCount, groupOfCode } = grouping;
  const totals = new GroupTotals(groupCount);
  const list = engine.universe.rowsOf(rows);
  for (let i = 0; i < list.length; i++) {
    const row = list[i]!;
    if (valueCodes[row] === NULL_CODE) continue;
    const end = offsets ? offsets[row + 1]! : row + 1;
    for (let at = offsets ? offsets[row]! : row; at < end; at++) {
      totals.add(
        groupOfCode ? groupOfCode[codes[at]!]! : codes[at]!,
        values[valueCodes[row]! - 1]!,
      );
    }
  }
  return (group) => totals.of(group);
}
