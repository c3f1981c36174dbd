import type { Column } from '../columns/column.ts';
import type { NumberDictionary } from '../columns/dictionary.ts';
import { allocateUints, countBelow, vectorOf, type UintArray } from '../columns/vector.ts';

/** Dictionary-codes numbers, with `NaN` for null. */
export function encodeNumbers(
  numbers: Float64Array,
  form: NumberDictionary['form'],
): Column<NumberDictionary> {
  const { distinct, codes } = codeByTable(numbers) ?? codeBySorting(numbers);
  return { dictionary: { form, values: vectorOf(distinct) }, codes: vectorOf(codes) };
}

interface Coded {
  distinct: Float64Array;
  codes: UintArray;
}

/** Integers of a small span need no sort: a table has a place for each. */
function codeByTable(numbers: Float64Array): Coded | undefined {
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < numbers.length; i++) {
    const number = numbers[i]!;
    if (Number.isNaN(number)) continue;
    if (!Number.isSafeInteger(number)) return undefined;
    if (number < min) min = number;
    if (number > max) max = number;
  }
  if (max < min || max - min > numbers.length * 2) return undefined;

  const codeAt = new Uint32Array(max - min + 1);
  for (let i = 0; i < numbers.length; i++) {
    if (!Number.isNaN(numbers[i])) codeAt[numbers[i]! - min] = 1;
  }
  const distinct = new Float64Array(Math.min(codeAt.length, numbers.length));
  let count = 0;
  for (let place = 0; place < codeAt.length; place++) {
    if (codeAt[place] === 0) continue;
    distinct[count] = min + place;
    codeAt[place] = ++count;
  }
  const codes = allocateUints(numbers.length, count);
  for (let i = 0; i < numbers.length; i++) {
    if (!Number.isNaN(numbers[i])) codes[i] = codeAt[numbers[i]! - min]!;
  }
  return { distinct: count < distinct.length ? distinct.slice(0, count) : distinct, codes };
}

function codeBySorting(numbers: Float64Array): Coded {
  const sorted = numbers.toSorted();
  let count = 0;
  for (let i = 0; i < sorted.length && !Number.isNaN(sorted[i]); i++) {
    if (count === 0 || sorted[i] !== sorted[count - 1]) sorted[count++] = sorted[i]! + 0;
  }
  const distinct = sorted.slice(0, count);
  const codes = allocateUints(numbers.length, count);
  for (let i = 0; i < numbers.length; i++) {
    const number = numbers[i]!;
    if (Number.isNaN(number)) continue;
    codes[i] =
      i > 0 && number === numbers[i - 1] ? codes[i - 1]! : countBelow(distinct, number) + 1;
  }
  return { distinct, codes };
}
