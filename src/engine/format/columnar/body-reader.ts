import { corrupt } from '../../columns/corrupt.ts';
import { readSlot, viewOf } from '../container.ts';

/** Reads the slots of a v4 body. They never overlap, which bounds the work that a file can cause. */
export class BodyReader {
  readonly #body: Uint8Array;
  #unread: number;

  constructor(body: Uint8Array) {
    this.#body = body;
    this.#unread = body.length;
  }

  /** The slot's bytes, which must be `length` where that is given. */
  bytes(slot: unknown, what: string, length?: number): Uint8Array {
    const bytes = readSlot(this.#body, slot, what);
    if (length !== undefined && bytes.length !== length) {
      throw corrupt(`${what} does not match the row count`);
    }
    if ((this.#unread -= bytes.length) < 0) {
      throw corrupt(`slots overlap, so with ${what} their sum exceeds buffer length`);
    }
    return bytes;
  }

  /** `count + 1` u32 that never fall, and end within `end`. */
  offsets(slot: unknown, what: string, count: number, end: number): DataView {
    const view = viewOf(this.bytes(slot, what, (count + 1) * 4));
    for (let i = 0, previous = 0; i <= count; i++) {
      const offset = view.getUint32(i * 4, true);
      if (offset < previous || offset > end) throw corrupt(`an offset of ${what} is out of range`);
      previous = offset;
    }
    return view;
  }
}
