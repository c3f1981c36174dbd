import { LIMITS } from '../../../contract/limits.ts';
import type { LyraManifest } from '../../../contract/manifest.ts';
import { assembleDataset, readFieldValues } from '../../build/assemble-dataset.ts';
import type { Dataset } from '../../columns/dataset.ts';
import { getOwn } from '../../columns/json.ts';
import { checkFacetIndex, checkNullIndex } from '../check-indexes.ts';
import { checkPackedRows, checkRangeColumn } from '../check-indexes.ts';
import { mostValuesIn, parseJson, viewOf, type Container } from '../container.ts';
import { readExtras } from '../extras.ts';
import { readJson } from '../json/read-json.ts';
import { completeLookups, readLookups } from '../read-lookups.ts';
import { readManifest } from '../read-manifest.ts';
import { asArray, asCount, asObject, asStrings, entriesOf } from '../untrusted.ts';
import { BodyReader } from './body-reader.ts';
import { ColumnarFields } from './columnar-fields.ts';
import { columnarRecords } from './columnar-records.ts';
import { readKeyColumn, type KeyColumn } from './key-column.ts';

/** v4.1: checks the blocks and makes views. No record is decoded. */
export function readColumnar(container: Container, items: Record<string, unknown>): Dataset {
  const manifest = readManifest(container.manifest);
  const lookups = readLookups(asObject(container.manifest, 'the manifest').lookups);
  const extras = readExtras(container.extras);
  const body = new BodyReader(container.body);
  const mostRows = Math.min(LIMITS.rows, mostValuesIn(container.body.length));
  const rowCount = asCount(items.length, 'the row count', mostRows);

  const blocks = asObject(items.fields, 'the columns of the items');
  const exactBlocks = asObject(extras.fields ?? {}, 'the exact columns');
  const columns = new Map<string, KeyColumn>();
  for (const key of new Set(asStrings(items.fieldNames, '"fieldNames"'))) {
    const block = getOwn(exactBlocks, key) ?? getOwn(blocks, key);
    columns.set(key, readKeyColumn(body, block, key, rowCount));
  }
  const extraColumn = (name: string): KeyColumn | undefined =>
    extras[name] ? readKeyColumn(body, extras[name], name, rowCount) : undefined;
  const records = columnarRecords(columns, extraColumn('shapes'), extraColumn('others'));
  const ranges = checkIndexes(container, body, manifest, rowCount);
  const fields = new ColumnarFields(columns, ranges, rowCount);
  return assembleDataset({
    manifest,
    config: extras.config,
    rowCount,
    records,
    storedValues: (field) => fields.values(field),
    storedRange: (field) => fields.range(field),
    storedLookups: () =>
      completeLookups(
        lookups,
        manifest,
        (name) => fields.grouped(name)?.values ?? readFieldValues({ records, rowCount }, name),
      ),
  });
}

/** v4.0: the records are one JSON array. */
export function readJsonItems(container: Container, slot: Record<string, unknown>): Dataset {
  const manifest = readManifest(container.manifest);
  const body = new BodyReader(container.body);
  const what = 'the items block';
  const items = asArray(parseJson(body.bytes(slot, what), what), what);
  checkIndexes(container, body, manifest, items.length);
  return readJson({ manifest: container.manifest, items, lyraReact: container.extras });
}

/** Gives the range columns. */
function checkIndexes(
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
