import type { LyraManifest } from '../../../contract/manifest.ts';
import {
  checkFacetIndex,
  checkNullIndex,
  checkPackedRows,
  checkRangeColumn,
} from '../check-indexes.ts';
import { viewOf, type Container } from '../container.ts';
import { asObject, entriesOf } from '../untrusted.ts';
import type { BodyReader } from './body-reader.ts';

/** Checks the indexes of a v4 file, and gives its range columns. */
export function checkIndexBlocks(
  { blocks }: Container,
  body: BodyReader,
  manifest: LyraManifest,
  rowCount: number,
): Map<string, DataView> {
  const check = (slot: unknown, what: string): void =>
    checkPackedRows(body.bytes(slot, what), rowCount, what);
  checkFacetIndex(blocks.facetIndex, manifest, check);
  checkNullIndex(blocks.nullIndex, check);
  return new Map(
    entriesOf(blocks.rangeColumns, 'rangeColumns').map(([name, slot]) => {
      const isFloat64 = asObject(slot, 'a range column').dtype === 'f64';
      const read = (what: string): Uint8Array => body.bytes(slot, what);
      return [name, viewOf(checkRangeColumn(name, isFloat64, read, rowCount))];
    }),
  );
}
