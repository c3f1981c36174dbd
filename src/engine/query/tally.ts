import type { UintArray } from '../columns/vector.ts';

export function tallyAll(codes: UintArray, counts: Int32Array): void {
  let i = 0;
  for (; i + 4 <= codes.length; i += 4) {
    counts[codes[i]!]!++;
    counts[codes[i + 1]!]!++;
    counts[codes[i + 2]!]!++;
    counts[codes[i + 3]!]!++;
  }
  for (; i < codes.length; i++) counts[codes[i]!]!++;
}

/** Adds `step` to the count of each row's code. */
export function tallySingles(
  codes: UintArray,
  rows: Int32Array,
  step: number,
  counts: Int32Array,
): void {
  let i = 0;
  // Four loads before any store, so that their cache misses overlap.
  for (; i + 4 <= rows.length; i += 4) {
    const a = codes[rows[i]!]!;
    const b = codes[rows[i + 1]!]!;
    const c = codes[rows[i + 2]!]!;
    const d = codes[rows[i + 3]!]!;
    counts[a]! += step;
    counts[b]! += step;
    counts[c]! += step;
    counts[d]! += step;
  }
  for (; i < rows.length; i++) counts[codes[rows[i]!]!]! += step;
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
