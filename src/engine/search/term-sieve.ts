import type { StringTable } from '../columns/string-table.ts';
import type { UintArray } from '../columns/vector.ts';

const PAIR_BITS = 6;
/** Terms of this many code points or more count as equally long. */
const LONGEST = 255;
/** Stands before a word and after it, so that its first and last letter are in two pairs too. */
const EDGE = 0;

/** It takes the low six bits, which a code point has in common with its last byte. */
function hashOfPair(first: number, second: number): number {
  return Math.imul(((first & 63) << 6) | (second & 63), 0x9e3779b1) >>> (32 - PAIR_BITS);
}

/** The bytes of the code point that starts with this one. */
function sizeOfPoint(lead: number): number {
  return Math.clz32(~lead << 24) || 1;
}

/**
 * Rules out nearly all the terms that are far from a word, 32 at a time. It lists the terms by
 * length, and keeps a set of bits for each hashed pair of neighbouring letters: the terms that have it.
 */
export class TermSieve {
  readonly #terms: Int32Array;
  /** Where the terms of each length start in that list. */
  readonly #starts = new Int32Array(LONGEST + 2);
  readonly #blocks: number;
  readonly #bits: Int32Array;

  constructor({ bytes, offsets, length: count }: StringTable) {
    this.#terms = new Int32Array(count);
    this.#blocks = (count + 31) >> 5;
    this.#bits = new Int32Array(this.#blocks << PAIR_BITS);
    const bounds = offsets.toArray();
    const lengths = lengthsOf(bytes, bounds);
    placeByLength(lengths, this.#starts, this.#terms);
    markPairs(bytes, bounds, this.#terms, this.#bits);
  }

  /** Every term within `max` edits of the word, which are at most 4, and a few others. */
  candidates(word: readonly number[], max: number): number[] {
    const pairs: number[] = [];
    for (let i = 0; i <= word.length; i++) {
      pairs.push(hashOfPair(i > 0 ? word[i - 1]! : EDGE, word[i] ?? EDGE) * this.#blocks);
    }
    const start = this.#starts[Math.min(LONGEST, Math.max(0, word.length - max))]!;
    const end = this.#starts[Math.min(LONGEST, word.length + max) + 1]!;
    return this.#sift(start, end, pairs, max);
  }

  #sift(start: number, end: number, pairs: readonly number[], max: number): number[] {
    const terms: number[] = [];
    for (let block = start >> 5; block << 5 < end; block++) {
      for (
        let left = survivors(this.#bits, block, pairs, max);
        left !== 0;
        left &= (left - 1) | 0
      ) {
        const place = (block << 5) + 31 - Math.clz32(left & -left);
        if (place < end) terms.push(this.#terms[place]!);
      }
    }
    return terms;
  }
}

function lengthsOf(bytes: Uint8Array, bounds: UintArray): Uint8Array {
  const lengths = new Uint8Array(bounds.length - 1);
  for (let term = 0; term < lengths.length; term++) {
    const end = bounds[term + 1]!;
    let length = 0;
    for (let at = bounds[term]!; at < end; at++) length += bytes[at]! >> 6 === 2 ? 0 : 1;
    lengths[term] = Math.min(LONGEST, length);
  }
  return lengths;
}

/** A counting sort. */
function placeByLength(lengths: Uint8Array, starts: Int32Array, terms: Int32Array): void {
  for (let term = 0; term < lengths.length; term++) starts[lengths[term]!]!++;
  for (let length = 1; length < starts.length; length++) starts[length]! += starts[length - 1]!;
  for (let term = 0; term < lengths.length; term++) terms[--starts[lengths[term]!]!] = term;
}

function markPairs(
  bytes: Uint8Array,
  bounds: UintArray,
  terms: Int32Array,
  bits: Int32Array,
): void {
  const blocks = bits.length >> PAIR_BITS;
  for (let place = 0; place < terms.length; place++) {
    const end = bounds[terms[place]! + 1]!;
    let before = EDGE;
    for (let at = bounds[terms[place]!]!; at < end;) {
      at += sizeOfPoint(bytes[at]!);
      const last = bytes[at - 1]!;
      bits[hashOfPair(before, last) * blocks + (place >> 5)]! |= 1 << place;
      before = last;
    }
    bits[hashOfPair(before, EDGE) * blocks + (place >> 5)]! |= 1 << place;
  }
}

/**
 * The terms of a block that have enough of the word's pairs. An edit spoils at most two pairs, and
 * those are neighbours, so a missing pair costs one edit and excuses the next.
 */
function survivors(bits: Int32Array, block: number, pairs: readonly number[], max: number): number {
  let alive = -1;
  // The terms with at least so many edits to spare.
  let one = max > 0 ? -1 : 0;
  let two = max > 1 ? -1 : 0;
  let three = max > 2 ? -1 : 0;
  let four = max > 3 ? -1 : 0;
  for (let i = 0, passed = -1; i < pairs.length && alive !== 0; i++) {
    passed = bits[pairs[i]! + block]! | ~passed;
    alive = (alive & passed) | one;
    one = (one & passed) | two;
    two = (two & passed) | three;
    three = (three & passed) | four;
    four &= passed;
  }
  return alive;
}
