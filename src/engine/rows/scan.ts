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
  scanLastWord(codes, (code) => mask[code] === 1, bits);
}

/** `scanSingles` for one code of one byte, which is compared with four rows at a time. */
export function scanForByte(codes: Uint8Array, wanted: number, bits: Bitset): void {
  const view = new DataView(codes.buffer, codes.byteOffset, codes.length);
  const fourWanted = Math.imul(wanted, 0x01010101);
  const wholeWords = codes.length >>> 5;
  for (let i = 0; i < wholeWords; i++) {
    let word = 0;
    for (let row = i << 5, end = row + 32; row < end; row += 4) {
      word |= zeroBytesOf(view.getInt32(row, true) ^ fourWanted) << row;
    }
    bits[i] = word;
  }
  scanLastWord(codes, (code) => code === wanted, bits);
}

/** A bit for each of the word's four bytes that is 0. */
function zeroBytesOf(word: number): number {
  const highBits = ~(((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word) & 0x80808080;
  return Math.imul(highBits >>> 7, 0x10204080) >>> 28;
}

function scanLastWord(codes: UintArray, matches: (code: number) => boolean, bits: Bitset): void {
  const word = codes.length >>> 5;
  bits.fill(0, word);
  for (let row = word << 5; row < codes.length; row++) {
    if (matches(codes[row]!)) bits[word]! |= 1 << row;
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
