import type { UintArray } from '../columns/vector.ts';
import type { Bitset } from '../query/bitset.ts';
import type { CodeSpans } from '../query/code-spans.ts';
import { MODULE } from './module.ts';

// Data goes through the module's small memory in chunks, which stay in the processor's cache. That
// copy costs far less than the kernels save, and no column has to live in that memory.
const CHUNK_WORDS = 1024;
const SECOND = CHUNK_WORDS * 32 * 4;
const THIRD = SECOND + CHUNK_WORDS * 4;

type Scan = (end: number, out: number, first: number, extent: number) => void;

interface Kernels extends Record<`scan${number}`, Scan> {
  memory: { buffer: ArrayBuffer };
  mix(end: number, lanes: number): void;
  count(end: number): number;
  list(end: number, except: number, out: number, row: number): number;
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
    for (let at = 0; at < stripes.length; at += SECOND) {
      const chunk = stripes.subarray(at, at + SECOND);
      this.#bytes.set(chunk);
      this.#kernels.mix(chunk.length, SECOND);
    }
    lanes.set(this.#words.subarray(SECOND / 4, SECOND / 4 + 4));
  }

  countBits(bits: Bitset): number {
    let count = 0;
    for (let word = 0; word < bits.length; word += CHUNK_WORDS) {
      count += this.#kernels.count(this.#copyIn(bits, word, 0));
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
  if (data.byteLength < CHUNK_WORDS * 4) return null;
  try {
    return loaded === undefined ? (loaded = new Simd()) : loaded;
  } catch {
    return (loaded = null);
  }
}
