import { codeCount, type Column } from '../columns/column.ts';
import { describeValue } from '../columns/describe-value.ts';
import { NULL_CODE } from '../columns/dictionary.ts';
import { allocateUints, type UintArray } from '../columns/vector.ts';
import type { ColumnIndex } from '../rows/column-index.ts';
import type { Engine } from './engine.ts';
import { findField } from './find-field.ts';
import { isPlainObject, listOf } from './loose-values.ts';
import type { Problems } from './problems.ts';

/** One step of a sort, on codes. */
export interface SortStep {
  readonly index: ColumnIndex;
  readonly isDescending: boolean;
  /** The one code that each row sorts by. */
  readonly codes: UintArray;
  readonly codeCount: number;
}

export function compileSort(engine: Engine, given: unknown, problems: Problems): SortStep[] {
  const steps = new Map<UintArray, SortStep>();
  for (const key of given === undefined ? [] : listOf(given)) {
    const step = compileStep(engine, key);
    if (typeof step === 'string') problems.warn(`${step} That sort key was skipped.`);
    else if (!steps.has(step.codes)) steps.set(step.codes, step);
  }
  return [...steps.values()];
}

function compileStep(engine: Engine, key: unknown): SortStep | string {
  if (!isPlainObject(key)) return `"sort" needs [{ field, order }], not ${describeValue(key)}.`;
  const field = findField(engine.fields, 'all', key.field, '"sort"');
  if (typeof field === 'string') return field;
  const order = key.order ?? 'asc';
  if (order !== 'asc' && order !== 'desc') {
    return `A sort order is "asc" or "desc", not ${describeValue(order)}.`;
  }
  const index = field.kind === 'range' ? engine.rangeIndex(field) : engine.valueIndex(field);
  const isDescending = order === 'desc';
  const codes = sortCodes(index.column, isDescending);
  return { index, isDescending, codes, codeCount: codeCount(index.column) };
}

const leastCodes = new WeakMap<Column, UintArray>();
const greatestCodes = new WeakMap<Column, UintArray>();

/** An array sorts by the element that comes first in the sort's direction; an empty one as null. */
function sortCodes(column: Column, isDescending: boolean): UintArray {
  const codes = column.codes.toArray();
  const offsets = column.offsets?.toArray();
  if (!offsets) return codes;
  const known = isDescending ? greatestCodes : leastCodes;
  let picked = known.get(column);
  if (!picked) {
    picked = allocateUints(offsets.length - 1, codeCount(column));
    for (let row = 0; row < picked.length; row++) {
      for (let i = offsets[row]!; i < offsets[row + 1]!; i++) {
        const comesFirst = isDescending ? codes[i]! > picked[row]! : codes[i]! < picked[row]!;
        if (comesFirst || picked[row] === NULL_CODE) picked[row] = codes[i]!;
      }
    }
    known.set(column, picked);
  }
  return picked;
}

/** Where a code comes in the step's order, from 0. Null is last. */
export function rankOfCode(step: SortStep, code: number): number {
  if (code === NULL_CODE) return step.codeCount - 1;
  return step.isDescending ? step.codeCount - 1 - code : code - 1;
}

export function codeOfRank(step: SortStep, rank: number): number {
  if (rank === step.codeCount - 1) return NULL_CODE;
  return step.isDescending ? step.codeCount - 1 - rank : rank + 1;
}
