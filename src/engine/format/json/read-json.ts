import { LyraError } from '../../../contract/error.ts';
import type { LyraManifest } from '../../../contract/manifest.ts';
import { assembleDataset } from '../../build/assemble-dataset.ts';
import { checkIndexedCells } from '../../build/build-manifest.ts';
import { shredRecords } from '../../build/shred.ts';
import { toJsonRecords } from '../../build/to-json.ts';
import { corrupt } from '../../columns/corrupt.ts';
import { recordsOf, type Dataset } from '../../columns/dataset.ts';
import { isObject, type Json } from '../../columns/json.ts';
import { readPath } from '../../columns/path.ts';
import {
  checkFacetIndex,
  checkNullIndex,
  checkPackedRows,
  checkRangeColumn,
  checkRows,
} from '../check-indexes.ts';
import { readExtras } from '../extras.ts';
import { completeLookups, readLookups } from '../read-lookups.ts';
import { readManifest } from '../read-manifest.ts';
import { asArray, asObject, asString, entriesOf } from '../untrusted.ts';
import { checkClaim, indexedValues, leastBytesFor } from '../value-budget.ts';

const BYTES_PER_VALUE = 8;

/** JSON v3.0 and v3.1. The records become columns, so nothing of the object is kept. */
export function readJson(json: unknown, byteLength?: number): Dataset {
  if (!isObject(json) || !isObject(json.manifest) || !Array.isArray(json.items)) {
    throw new LyraError(
      'INVALID_BUNDLE',
      'Invalid bundle JSON: missing manifest or items. Pass what toJSON() or serialize() gave.',
    );
  }
  const manifest = readManifest(json.manifest);
  checkIndexes(json, manifest, json.items.length);
  const items = toJsonRecords(json.items);
  checkIndexedCells(manifest, items.length);
  // A searched field that no record has leaves no trace in the file.
  const claimed = indexedValues({ ...manifest, search: undefined }, items.length);
  if (leastBytesFor(claimed) > items.length)
    checkClaim(claimed, byteLength ?? roughBytes(json, items));
  const lookups = completeLookups(readLookups(json.manifest.lookups), manifest, (name) =>
    items.map((item) => readPath(item, name)),
  );
  return assembleDataset({
    manifest,
    config: readExtras(json.lyraReact).config,
    rowCount: items.length,
    records: recordsOf(shredRecords(items)),
    storedLookups: constant(lookups),
  });
}

/** Stands in for the length of a file that comes already parsed. */
function roughBytes({ nullIndex, nullIndexBin }: Record<string, unknown>, items: Json): number {
  const valuesIn = (value: Json): number =>
    typeof value === 'object' && value !== null
      ? Object.values(value).reduce((sum: number, inner) => sum + valuesIn(inner), 1)
      : 1;
  const nullLists = entriesOf(nullIndexBin || nullIndex, 'nullIndex');
  const nulls = nullLists.reduce((sum, [, list]) => sum + (list as ArrayLike<unknown>).length, 0);
  return (valuesIn(items) + nulls) * BYTES_PER_VALUE;
}

// A closure made beside `items` would keep every record alive.
function constant<V>(value: V): () => V {
  return () => value;
}

function checkIndexes(
  json: Record<string, unknown>,
  manifest: LyraManifest,
  rowCount: number,
): void {
  const checkPacked = (list: unknown, what: string): void =>
    checkPackedRows(fromBase64(list, what), rowCount, what);
  const checkUnless = (packed: unknown) => (list: unknown, what: string) => {
    if (!packed) checkRows(asArray(list, what), rowCount, what);
  };
  checkFacetIndex(json.facetIndex, manifest, checkUnless(json.facetIndexBin));
  checkFacetIndex(json.facetIndexBin, manifest, checkPacked);
  checkNullIndex(json.nullIndex, checkUnless(json.nullIndexBin));
  checkNullIndex(json.nullIndexBin, checkPacked);
  for (const [name, column] of entriesOf(json.rangeColumns, 'rangeColumns')) {
    const { encoding, data } = asObject(column, 'a range column');
    checkRangeColumn(name, encoding === 'b64f64', (what) => fromBase64(data, what), rowCount);
  }
}

function fromBase64(given: unknown, what: string): Uint8Array {
  const text = asString(given, what);
  let binary: string;
  try {
    binary = atob(text);
  } catch {
    throw corrupt(`${what} is not base64`);
  }
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}
