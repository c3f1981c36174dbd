import { countBelow, type UintArray } from '../columns/vector.ts';
import type { Bitset } from '../rows/bitset.ts';
import type { CodeSpans } from '../rows/code-spans.ts';
import { MODULE } from './module.ts';

// Data goes through the module's small memory in chunks, which stay in the processor's cache. That
// copy costs far less than the kernels save, and no column has to live in that memory.
const CHUNK_WORDS = 4096;
const CHECKSUM_CHUNK_BYTES = 1 << 16;
const LEAST_BYTES = 4096;
const SECOND = CHUNK_WORDS * 32 * 4;
const THIRD = SECOND + CHUNK_WORDS * 4;
// The tally kernel has this address written into it.
const COUNTS = 0x110000;
const MOST_COUNTS = 1 << 14;
// Copying this many bytes of codes costs what the kernel saves on one row.
const BYTES_PER_TALLY = 200;

type Scan = (end: number, out: number, first: number, extent: number) => void;

interface Kernels extends Record<`scan${number}`, Scan> {
  memory: { buffer: ArrayBuffer };
  mix(end: number, lanes: number): void;
  and(at: number, end: number, apart: number): number;
  list(end: number, except: number, out: number, row: number): number;
  tally(at: number, end: number, codes: number, width: number, step: number): void;
}

/** WebAssembly forms of the hottest loops. Each gives what its JavaScript twin gives. */
export class Simd {
  readonly #kernels: Kernels;
  readonly #bytes: Uint8Array;
  readonly #words: Int32Array;

  constructor() {
    const module = new WebAssembly.Module(
      Uint8Array.from(atob(MODULE), (byte) => byte.charCodeAt(0)),
    );
    this.#kernels = new WebAssembly.Instance(module).exports as unknown as Kernels;
    this.#bytes = new Uint8Array(this.#kernels.memory.buffer);
    this.#words = new Int32Array(this.#kernels.memory.buffer);
  }

  /** Sets the rows whose code is in the spans, and clears the others. */
  scanSpans(codes: UintArray, spans: CodeSpans, bits: Bitset): void {
    const width = codes.BYTES_PER_ELEMENT;
    const source = new Uint8Array(codes.buffer, codes.byteOffset, codes.byteLength);
    const scan = this.#kernels[`scan${width}`]!;
    const found = this.#words.subarray(SECOND / 4, THIRD / 4);
    for (let word = 0; word < bits.length; word += CHUNK_WORDS) {
      const chunk = source.subarray(word * 32 * width, (word + CHUNK_WORDS) * 32 * width);
      this.#bytes.set(chunk);
      found.fill(0);
      for (let i = 0; i < spans.length; i += 2) {
        // Codes that the array is too narrow for would wrap round.
        const end = Math.min(spans[i + 1]!, 256 ** width);
        if (end > spans[i]!) scan(chunk.length, SECOND, spans[i]!, end - spans[i]! - 1);
      }
      bits.set(found.subarray(0, bits.length - word), word);
    }
    if (codes.length & 31) bits[bits.length - 1]! &= -1 >>> -codes.length;
  }

  /** `stripes` is a multiple of 16 bytes. */
  mixStripes(stripes: Uint8Array, lanes: Int32Array): void {
    this.#words.set(lanes, SECOND / 4);
    for (let at = 0; at < stripes.length; at += CHECKSUM_CHUNK_BYTES) {
      const chunk = stripes.subarray(at, at + CHECKSUM_CHUNK_BYTES);
      this.#bytes.set(chunk);
      this.#kernels.mix(chunk.length, SECOND);
    }
    lanes.set(this.#words.subarray(SECOND / 4, SECOND / 4 + 4));
  }

  /** Writes the rows that are in both sets to `result`, which may be one of them. Returns how many. */
  and(a: Bitset, b: Bitset, result: Bitset): number {
    let count = 0;
    for (let word = 0; word < a.length; word += CHUNK_WORDS) {
      const end = this.#copyIn(a, word, 0);
      if (b !== a) this.#copyIn(b, word, SECOND);
      count += this.#kernels.and(0, end, b === a ? 0 : SECOND);
      if (b !== a || result !== a) result.set(this.#words.subarray(0, end / 4), word);
    }
    return count;
  }

  listRowsExcept(bits: Bitset, except: Bitset, rows: Int32Array): number {
    let count = 0;
    for (let word = 0; word < bits.length; word += CHUNK_WORDS) {
      this.#copyIn(except, word, SECOND);
      const end = this.#kernels.list(this.#copyIn(bits, word, 0), SECOND, THIRD, word * 32);
      rows.set(this.#words.subarray(THIRD / 4, end / 4), count);
      count += (end - THIRD) / 4;
    }
    return count;
  }

  /** Does the work of `tallySingles` where that repays the copying. Returns the rows that are left. */
  tally(codes: UintArray, rows: Int32Array, step: number, counts: Int32Array): Int32Array {
    if (counts.length > MOST_COUNTS || rows.length * BYTES_PER_TALLY < codes.byteLength)
      return rows;
    const width = codes.BYTES_PER_ELEMENT;
    const source = new Uint8Array(codes.buffer, codes.byteOffset, codes.byteLength);
    this.#words.set(counts, COUNTS / 4);
    let start = 0;
    while (start < rows.length) {
      const first = rows[start]!;
      // The kernel takes rows in fours.
      const end = countBelow(rows, first + CHUNK_WORDS * 32) & ~3;
      if (end === start) break;
      this.#bytes.set(source.subarray(first * width, (rows[end - 1]! + 1) * width));
      this.#words.set(rows.subarray(start, end), THIRD / 4);
      this.#kernels.tally(THIRD, THIRD + (end - start) * 4, -first * width, width, step);
      start = end;
    }
    counts.set(this.#words.subarray(COUNTS / 4, COUNTS / 4 + counts.length));
    return rows.subarray(start);
  }

  /** Returns the chunk's bytes. The kernels read two words at a time, so an odd one gets a 0 after it. */
  #copyIn(bits: Bitset, word: number, address: number): number {
    const chunk = bits.subarray(word, word + CHUNK_WORDS);
    this.#words.set(chunk, address / 4);
    this.#words[address / 4 + chunk.length] = 0;
    return chunk.byteLength;
  }
}

let loaded: Simd | null | undefined;

/** The kernels, for data enough to repay them, unless the runtime or a Content Security Policy forbids it. */
export function simdFor(data: ArrayBufferView): Simd | null {
  if (data.byteLength < LEAST_BYTES) return null;
  try {
    return loaded === undefined ? (loaded = new Simd()) : loaded;
  } catch {
    return (loaded = null);
  }
}
