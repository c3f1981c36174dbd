import type { UintArray } from '../columns/vector.ts';

export function tallyAll(codes: UintArray, counts: Int32Array): void {
  for (let i = 0; i < codes.length; i++) counts[codes[i]!]!++;
}

/** Adds `step` to the count of each row's code. */
export function tallySingles(
  codes: UintArray,
  rows: Int32Array,
  step: number,
  counts: Int32Array,
): void {
  for (let i = 0; i < rows.length; i++) counts[codes[rows[i]!]!]! += step;
}

/** Adds `step` to the counts of each row's codes. */
export function tallyLists(
  codes: UintArray,
  offsets: UintArray,
  rows: Int32Array,
  step: number,
  counts: Int32Array,
): void {
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i]!;
    for (let at = offsets[row]!, end = offsets[row + 1]!; at < end; at++)
      counts[codes[at]!]! += step;
  }
}
