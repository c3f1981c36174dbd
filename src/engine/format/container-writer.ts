import { alignTo8, HEADER_AT, HEADER_LENGTH_AT, MAGIC, viewOf, type Slot } from './container.ts';
import { leastBytesFor } from './value-budget.ts';

/** Collects the blocks of a body, and then puts the header before them. */
export class ContainerWriter {
  readonly #blocks: [offset: number, bytes: Uint8Array][] = [];
  #end = 0;

  get bodyLength(): number {
    return this.#end;
  }

  add(bytes: Uint8Array, isAligned = false): Slot {
    const off = isAligned ? alignTo8(this.#end) : this.#end;
    this.#blocks.push([off, bytes]);
    this.#end = off + bytes.length;
    return { off, len: bytes.length };
  }

  /** Lengthens the body until a reader believes that it holds so many values. */
  padFor(count: number): void {
    this.#end = Math.max(this.#end, leastBytesFor(count));
  }

  finish(header: object): Uint8Array<ArrayBuffer> {
    const encoder = new TextEncoder();
    const headerBytes = encoder.encode(JSON.stringify(header));
    const bodyStart = alignTo8(HEADER_AT + headerBytes.length);
    const bytes = new Uint8Array(bodyStart + this.#end);
    bytes.set(encoder.encode(MAGIC));
    viewOf(bytes).setUint32(HEADER_LENGTH_AT, headerBytes.length, true);
    bytes.set(headerBytes, HEADER_AT);
    for (const [offset, block] of this.#blocks) bytes.set(block, bodyStart + offset);
    return bytes;
  }
}
