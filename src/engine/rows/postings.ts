import type { UintArray } from '../columns/vector.ts';
import type { Bitset } from './bitset.ts';
import type { CodeSpans } from './code-spans.ts';

/** A column's rows grouped by code: those of `code` lie from `starts[code]` to `starts[code + 1]`. */
export interface Postings {
  readonly starts: Int32Array;
  readonly rows: Int32Array;
}

export function buildPostings(
  codes: UintArray,
  offsets: UintArray | undefined,
  totals: Int32Array,
): Postings {
  const starts = new Int32Array(totals.length + 1);
  for (let code = 0; code < totals.length; code++) starts[code + 1] = starts[code]! + totals[code]!;
  const next = starts.slice();
  const rows = new Int32Array(codes.length);
  if (offsets) placeLists(codes, offsets, next, rows);
  else placeSingles(codes, next, rows);
  return { starts, rows };
}

function placeSingles(codes: UintArray, next: Int32Array, rows: Int32Array): void {
  for (let row = 0; row < codes.length; row++) rows[next[codes[row]!]!++] = row;
}

function placeLists(
  codes: UintArray,
  offsets: UintArray,
  next: Int32Array,
  rows: Int32Array,
): void {
  for (let row = 0, i = 0; row < offsets.length - 1; row++) {
    for (const end = offsets[row + 1]!; i < end; i++) rows[next[codes[i]!]!++] = row;
  }
}

export function countPostings({ starts }: Postings, spans: CodeSpans): number {
  let count = 0;
  for (let i = 0; i < spans.length; i += 2) count += starts[spans[i + 1]!]! - starts[spans[i]!]!;
  return count;
}

export function flipPostings({ starts, rows }: Postings, spans: CodeSpans, bits: Bitset): void {
  for (let i = 0; i < spans.length; i += 2) {
    for (let at = starts[spans[i]!]!, end = starts[spans[i + 1]!]!; at < end; at++) {
      bits[rows[at]! >>> 5]! ^= 1 << rows[at]!;
    }
  }
}

export function setPostings({ starts, rows }: Postings, spans: CodeSpans, bits: Bitset): void {
  for (let i = 0; i < spans.length; i += 2) {
    for (let at = starts[spans[i]!]!, end = starts[spans[i + 1]!]!; at < end; at++) {
      bits[rows[at]! >>> 5]! |= 1 << rows[at]!;
    }
  }
}
