import type { UintArray } from '../columns/vector.ts';
import type { Bitset } from './bitset.ts';

/** Sets the rows whose code is marked in the mask, and clears the others. */
export function scanSingles(codes: UintArray, mask: Uint8Array, bits: Bitset): void {
  const wholeWords = codes.length >>> 5;
  for (let i = 0; i < wholeWords; i++) {
    let word = 0;
    for (let row = i << 5, end = row + 32; row < end; row += 4) {
      const four =
        mask[codes[row]!]! |
        (mask[codes[row + 1]!]! << 1) |
        (mask[codes[row + 2]!]! << 2) |
        (mask[codes[row + 3]!]! << 3);
      word |= four << row;
    }
    bits[i] = word;
  }
  bits.fill(0, wholeWords);
  for (let row = wholeWords << 5; row < codes.length; row++) {
    bits[wholeWords]! |= mask[codes[row]!]! << row;
  }
}

/** Sets the rows that have any code that is marked in the mask. */
export function scanLists(
  codes: UintArray,
  offsets: UintArray,
  mask: Uint8Array,
  bits: Bitset,
): void {
  // Entry by entry, since a loop for each row would end unpredictably a million times.
  const end = offsets[offsets.length - 1]!;
  for (let i = offsets[0]!, row = 0; i < end; i++) {
    if (mask[codes[i]!] === 0) continue;
    while (offsets[row + 1]! <= i) row++;
    bits[row >>> 5]! |= 1 << row;
  }
}
