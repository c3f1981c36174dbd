import { LyraError } from '../../contract/error.ts';
import { corrupt } from '../columns/corrupt.ts';
import { asObject, isCount } from './untrusted.ts';

export const MAGIC = 'LYRA4';
export const HEADER_LENGTH_AT = 9;
export const HEADER_AT = 13;

/** A run of bytes, counted from the start of the body. */
export interface Slot {
  off: number;
  len: number;
}

/** A binary bundle of any layout, with its header parsed and nothing else checked. */
export interface Container {
  readonly bytes: Uint8Array;
  readonly manifest: unknown;
  /** The header's key `lyraReact`. */
  readonly extras: unknown;
  readonly blocks: Record<string, unknown>;
  readonly body: Uint8Array;
}

export function alignTo8(offset: number): number {
  return Math.ceil(offset / 8) * 8;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function hasMagic(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, MAGIC.length)) === MAGIC;
}

export function readContainer(bytes: Uint8Array): Container {
  if (!hasMagic(bytes)) {
    const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
    throw new LyraError(
      'INVALID_BUNDLE',
      `Invalid bundle: the bytes do not start with the magic "${MAGIC}". ` +
        (isGzip ? 'They are gzipped: unzip them first.' : "Pass what serialize('binary') gave."),
    );
  }
  const headerEnd =
    bytes.length < HEADER_AT
      ? Infinity
      : HEADER_AT + viewOf(bytes).getUint32(HEADER_LENGTH_AT, true);
  if (headerEnd > bytes.length)
    throw corrupt('the header exceeds buffer length, so the file is cut');
  const header = asObject(
    parseJson(bytes.subarray(HEADER_AT, headerEnd), 'the header'),
    'the header',
  );
  return {
    bytes,
    manifest: header.manifest,
    extras: header.lyraReact,
    blocks: asObject(header.blocks, '"blocks"'),
    body: bytes.subarray(alignTo8(headerEnd)),
  };
}

export function parseJson(bytes: Uint8Array, what: string): unknown {
  try {
    // A browser's TextDecoder refuses shared memory.
    const own = bytes.buffer instanceof ArrayBuffer ? bytes : bytes.slice();
    return JSON.parse(new TextDecoder().decode(own));
  } catch {
    throw corrupt(`${what} is not JSON`);
  }
}

/** A view of the slot's bytes. */
export function readSlot(body: Uint8Array, slot: unknown, what: string): Uint8Array {
  const { off, len } = asObject(slot, `the slot of ${what}`);
  if (!isCount(off) || !isCount(len)) throw corrupt(`the slot of ${what} has an invalid off/len`);
  if (off + len > body.length) throw corrupt(`the slot of ${what} exceeds buffer length`);
  return body.subarray(off, off + len);
}
