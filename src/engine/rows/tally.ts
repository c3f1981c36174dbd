import type { UintArray } from '../columns/vector.ts';
import { simdFor } from '../simd/simd.ts';

const CHUNK_ROWS = 8192;
let firstRows: Int32Array | undefined;

export function tallyAll(codes: UintArray, counts: Int32Array): void {
  const rows = (firstRows ??= new Int32Array(CHUNK_ROWS).map((_, row) => row));
  for (let start = 0; start < codes.length; start += CHUNK_ROWS) {
    const chunk = codes.subarray(start, start + CHUNK_ROWS);
    tallyRows(chunk, rows.subarray(0, chunk.length), 1, counts);
  }
}

/** `tallySingles` for rising rows, with WebAssembly's help where there is any. */
export function tallyRows(
  codes: UintArray,
  rows: Int32Array,
  step: number,
  counts: Int32Array,
): void {
  tallySingles(codes, simdFor(codes)?.tally(codes, rows, step, counts) ?? rows, step, counts);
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
