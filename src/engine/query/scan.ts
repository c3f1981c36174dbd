import type { UintArray } from '../columns/vector.ts';
import type { Bitset } from './bitset.ts';

/** Sets the rows whose code is marked in the mask. */
export function scanSingles(codes: UintArray, mask: Uint8Array, bits: Bitset): void {
  for (let i = 0, row = 0; i < bits.length; i++) {
    let word = 0;
    for (const end = Math.min(row + 32, codes.length); row < end; row++) {
      word |= mask[codes[row]!]! << row;
    }
    bits[i] = word;
  }
}

/** Sets the rows that have any code that is marked in the mask. */
export function scanLists(
  codes: UintArray,
  offsets: UintArray,
  mask: Uint8Array,
  bits: Bitset,
): void {
  for (let row = 0, i = 0; row < offsets.length - 1; row++) {
    let found = 0;
    for (const end = offsets[row + 1]!; i < end; i++) found |= mask[codes[i]!]!;
    bits[row >>> 5]! |= found << row;
  }
}
