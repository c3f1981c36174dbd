import { readUtf8, writeUtf8 } from './utf8.ts';
import { narrowUints, vectorOf, type Vector } from './vector.ts';

// A small table's strings recur in most rows, so they are worth keeping decoded.
const MOST_STRINGS_KEPT = 1 << 14;

// In a large table, these are too long to copy for every row that has them.
const LONG_TEXT = 256;
// Unknown to a file, which could otherwise hold strings that all collide.
const HASH_SEED = (Math.random() * 2 ** 32) | 0;

const scratch = new Uint8Array(256);

/** Strings end to end as bytes, decoded one at a time. */
export class StringTable {
  readonly bytes: Uint8Array;
  /** Where each string starts, and where the last one ends. */
  readonly offsets: Vector;
  readonly length: number;
  #decoded: (string | undefined)[] | undefined;
  #long: Map<number, string> | undefined;
  #slots: Uint32Array | undefined;

  constructor(bytes: Uint8Array, offsets: Vector) {
    this.bytes = bytes;
    this.offsets = offsets;
    this.length = offsets.length - 1;
  }

  static from(strings: readonly string[]): StringTable {
    const offsets = new Uint32Array(strings.length + 1);
    let bytes = new Uint8Array(1024);
    let end = 0;
    strings.forEach((text, index) => {
      const needed = end + text.length * 3;
      if (needed > bytes.length) {
        const grown = new Uint8Array(Math.max(needed, bytes.length * 2));
        grown.set(bytes);
        bytes = grown;
      }
      offsets[index + 1] = end = writeUtf8(text, bytes, end);
    });
    return new StringTable(bytes.slice(0, end), vectorOf(narrowUints(offsets, end)));
  }

  at(index: number): string {
    if (this.length > MOST_STRINGS_KEPT)
      return this.#long?.get(index) ?? this.#decodeKeepingLong(index);
    this.#decoded ??= Array<string | undefined>(this.length);
    return (this.#decoded[index] ??= this.#decode(index));
  }

  /**
   * The position of the text, or -1. It hashes instead of bisecting, because the runtime that
   * sorted the table may collate differently from this one.
   */
  indexOf(text: string): number {
    const slots = (this.#slots ??= this.#hashAll());
    const wanted = text.length * 3 <= scratch.length ? scratch : new Uint8Array(text.length * 3);
    const mask = slots.length - 1;
    for (
      let slot = hashBytes(wanted, 0, writeUtf8(text, wanted, 0)) & mask;
      ;
      slot = (slot + 1) & mask
    ) {
      const index = slots[slot]! - 1;
      if (index < 0 || this.at(index) === text) return index;
    }
  }

  #decode(index: number): string {
    return readUtf8(this.bytes, this.offsets.at(index), this.offsets.at(index + 1));
  }

  #decodeKeepingLong(index: number): string {
    const text = this.#decode(index);
    if (text.length > LONG_TEXT) (this.#long ??= new Map()).set(index, text);
    return text;
  }

  #hashAll(): Uint32Array {
    const offsets = this.offsets.toArray();
    const slots = new Uint32Array(2 ** Math.ceil(Math.log2(this.length * 1.5 + 2)));
    const mask = slots.length - 1;
    for (let index = 0; index < this.length; index++) {
      let slot = hashBytes(this.bytes, offsets[index]!, offsets[index + 1]!) & mask;
      while (slots[slot] !== 0 && !this.#sameAs(slots[slot]! - 1, index, offsets)) {
        slot = (slot + 1) & mask;
      }
      slots[slot] ||= index + 1;
    }
    return slots;
  }

  // Only a damaged table repeats a string, but the repeats would make hashing quadratic.
  #sameAs(a: number, b: number, offsets: ArrayLike<number>): boolean {
    const length = offsets[a + 1]! - offsets[a]!;
    if (length !== offsets[b + 1]! - offsets[b]!) return false;
    for (let i = length - 1; i >= 0; i--) {
      if (this.bytes[offsets[a]! + i] !== this.bytes[offsets[b]! + i]) return false;
    }
    return true;
  }
}

function hashBytes(bytes: Uint8Array, start: number, end: number): number {
  let hash = HASH_SEED;
  for (let i = start; i < end; i++) hash = Math.imul(hash ^ bytes[i]!, 0x01000193);
  return hash ^ (hash >>> 15);
}
