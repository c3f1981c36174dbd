import { quote } from '../../../contract/nearest-name.ts';
import { corrupt } from '../../columns/corrupt.ts';
import type { Json } from '../../columns/json.ts';
import { readUtf8 } from '../../columns/utf8.ts';
import { viewOf } from '../container.ts';
import { asCount, asJson, asObject, parseJsonText } from '../untrusted.ts';
import type { BodyReader } from './body-reader.ts';

// Strings worth keeping decoded: those that recur, and those too long to copy for every row.
const FEW_TEXTS = 1 << 14;
const LONG_TEXT = 256;

/** Runs of bytes end to end. */
export interface Runs {
  bytes: Uint8Array;
  offsets: DataView;
}

/** The values of one top-level key, where they lie in a v4.1 file. */
export type KeyColumn = { nulls: Uint8Array } & (
  | { encoding: 'f64'; data: DataView }
  | { encoding: 'u8-bool'; bits: Uint8Array }
  | {
      encoding: 'utf8-dict';
      runs: Runs;
      count: number;
      indices: DataView;
      kept: Map<number, string>;
    }
  | { encoding: 'json-fallback'; runs: Runs }
);

export function bitAt(bits: Uint8Array, row: number): number {
  return (bits[row >> 3]! >> (row & 7)) & 1;
}

export function uintAt(view: DataView, index: number): number {
  return view.getUint32(index * 4, true);
}

function textAt({ bytes, offsets }: Runs, index: number): string {
  return readUtf8(bytes, uintAt(offsets, index), uintAt(offsets, index + 1));
}

/** Makes views, and checks that every row can be found in them. */
export function readKeyColumn(
  body: BodyReader,
  given: unknown,
  key: string,
  rowCount: number,
): KeyColumn {
  const what = `the column ${quote(key)}`;
  const block = asObject(given, what);
  const { encoding } = block;
  const bitmap = (slot: unknown): Uint8Array => body.bytes(slot, what, Math.ceil(rowCount / 8));
  const runsOf = (slot: unknown, offsets: unknown, count: number): Runs => {
    const bytes = body.bytes(slot, what);
    return { bytes, offsets: body.offsets(offsets, what, count, bytes.length) };
  };
  const nulls = bitmap(block.nullBitmap);
  switch (encoding) {
    case 'f64':
      return { encoding, nulls, data: viewOf(body.bytes(block.data, what, rowCount * 8)) };
    case 'u8-bool':
      return { encoding, nulls, bits: bitmap(block.data) };
    case 'json-fallback':
      return { encoding, nulls, runs: runsOf(block.jsonBytes, block.jsonOffsets, rowCount) };
    case 'utf8-dict': {
      const dict = asObject(block.dict, `the dictionary of ${what}`);
      const count = asCount(dict.count, `the dictionary size of ${what}`);
      const indices = viewOf(body.bytes(block.indices, what, rowCount * 4));
      if (!areBelow(indices, nulls, count)) throw corrupt(`an index of ${what} is out of range`);
      return {
        encoding,
        nulls,
        count,
        indices,
        kept: new Map(),
        runs: runsOf(dict, dict.offsets, count),
      };
    }
    default:
      throw corrupt(`${what} has an unsupported encoding`);
  }
}

function areBelow(indices: DataView, nulls: Uint8Array, count: number): boolean {
  for (let row = 0, end = indices.byteLength / 4; row < end; row++) {
    if (uintAt(indices, row) >= count && !bitAt(nulls, row)) return false;
  }
  return true;
}

/** A row's value as a fresh copy, or `undefined` where its null bit is set. */
export function valueAt(column: KeyColumn, row: number): Json | undefined {
  if (bitAt(column.nulls, row)) return undefined;
  switch (column.encoding) {
    case 'f64': {
      const number = column.data.getFloat64(row * 8, true);
      return Number.isFinite(number) ? number + 0 : null;
    }
    case 'u8-bool':
      return bitAt(column.bits, row) === 1;
    case 'utf8-dict': {
      const index = uintAt(column.indices, row);
      const known = column.kept.get(index);
      if (known !== undefined) return known;
      const text = textAt(column.runs, index);
      if (column.count <= FEW_TEXTS || text.length > LONG_TEXT) column.kept.set(index, text);
      return text;
    }
    default: {
      const what = `a value of record ${row}`;
      // The array stands for the record, which counts towards the depth.
      return (asJson([parseJsonText(textAt(column.runs, row), what)], what) as Json[])[0];
    }
  }
}
