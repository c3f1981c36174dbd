import { deepStrictEqual } from 'node:assert';
import { LyraBundle } from '../../src/engine/index.ts';

const SAMPLE = 1000;

/** Throws unless the file has every row, and gives back the first, middle and last ones whole. */
export function assertReadsBack(bytes: Uint8Array, rows: readonly unknown[]): void {
  const bundle = LyraBundle.load(bytes);
  for (const offset of [0, Math.floor(rows.length / 2), rows.length - SAMPLE]) {
    const { total, items } = bundle.query({ offset, limit: SAMPLE });
    deepStrictEqual(total, rows.length);
    deepStrictEqual(items, rows.slice(offset, offset + SAMPLE));
  }
}
