import { LIMITS } from '../../../contract/limits.ts';

import { assembleDataset, readFieldValues } from '../../build/assemble-dataset.ts';
import type { Dataset } from '../../columns/dataset.ts';
import { getOwn } from '../../columns/json.ts';
import type { Container } from '../container.ts';
import { readExtras } from '../extras.ts';

import { completeLookups, readLookups } from '../read-lookups.ts';
import { readManifest } from '../read-manifest.ts';
import { asCount, asObject, asStrings } from '../untrusted.ts';
import { checkClaim, indexedValues } from '../value-budget.ts';
import { BodyReader } from './body-reader.ts';
import { ColumnarFields } from './columnar-fields.ts';
import { columnarRecords } from './columnar-records.ts';
import { checkIndexBlocks } from './index-blocks.ts';
import { readKeyColumn, type KeyColumn } from './key-column.ts';

/** v4.1: checks the blocks and makes views. No record is decoded. */
export function readColumnar(container: Container, items: Record<string, unknown>): Dataset {
  const manifest = readManifest(container.manifest);
  const lookups = readLookups(asObject(container.manifest, 'the manifest').lookups);
  const extras = readExtras(container.extras);
  const body = new BodyReader(container.body);
  const rowCount = asCount(items.length, 'the row count', LIMITS.rows);
  checkClaim(indexedValues(manifest, rowCount), container.body.length);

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
  const ranges = checkIndexBlocks(container, body, manifest, rowCount);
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
