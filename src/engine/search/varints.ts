import { corrupt } from '../columns/corrupt.ts';
import { narrowUints, vectorOf } from '../columns/vector.ts';
import type { ByteTable } from './field-index.ts';

/** Reads unsigned LEB128 numbers from some entries of a table. */
export class VarintReader {
  readonly #bytes: Uint8Array;
  readonly #end: number;
  #at: number;

  constructor({ bytes, offsets }: ByteTable, start: number, end: number) {
    this.#bytes = bytes;
    this.#at = offsets.at(start);
    this.#end = offsets.at(end);
  }

  get bytesLeft(): number {
    return this.#end - this.#at;
  }

  read(): number {
    let value = 0;
    for (let shift = 0; this.#at < this.#end; shift += 7) {
      const byte = this.#bytes[this.#at++]!;
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value & 0x7fffffff;
    }
    throw corrupt('the text index is cut short');
  }
}

export class VarintWriter {
  readonly #offsets = [0];
  #bytes = new Uint8Array(1024);
  #end = 0;

  write(value: number): void {
    if (this.#end + 5 > this.#bytes.length) {
      const grown = new Uint8Array(this.#bytes.length * 2);
      grown.set(this.#bytes);
      this.#bytes = grown;
    }
    for (; value >= 0x80; value >>>= 7) this.#bytes[this.#end++] = value | 0x80;
    this.#bytes[this.#end++] = value;
  }

  endEntry(): void {
    this.#offsets.push(this.#end);
  }

  finish(): ByteTable {
    const offsets = vectorOf(narrowUints(this.#offsets, this.#end));
    return { bytes: this.#bytes.slice(0, this.#end), offsets };
  }
}
