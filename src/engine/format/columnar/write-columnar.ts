import { limitExceeded, LIMITS } from '../../../contract/limits.ts';
import type { FieldValues } from '../../build/field-columns.ts';
import { manifestWithLookups, requireWholeRecords, type Dataset } from '../../columns/dataset.ts';
import { getOwn, isObject, type Json } from '../../columns/json.ts';
import { buildIndexes, mapValues } from '../build-indexes.ts';
import { ContainerWriter } from '../container-writer.ts';
import type { Slot } from '../container.ts';
import { packRows } from '../index-bytes.ts';
import { allRecords, savedManifest } from '../saved-parts.ts';
import { indexedValues } from '../value-budget.ts';
import { LONE_SURROGATE, writeJsonColumn, writeKeyColumn } from './write-key-column.ts';

/** v4.1 as @vectoral/lyra writes it, followed by blocks for what that layout would lose. */
export function writeColumnar(dataset: Dataset): Uint8Array<ArrayBuffer> {
  requireWholeRecords(dataset, 'The columnar layout');
  const records = allRecords(dataset);
  const positions = positionsOfKeys(records);
  const fieldNames = [...positions.keys()];
  const valuesOf = (key: string): FieldValues =>
    records.map((record) => (isObject(record) ? getOwn(record, key) : undefined));
  const writer = new ContainerWriter();
  const lossyKeys: string[] = [];
  const fields = Object.fromEntries(
    fieldNames.map((key) => {
      const values = valuesOf(key);
      if (values.some(hasLoneSurrogate)) lossyKeys.push(key);
      return [key, writeKeyColumn(writer, values)];
    }),
  );

  const { facets, nulls, ranges } = buildIndexes(dataset.manifest, records);
  const writeRows = (rows: number[]): Slot => writer.add(packRows(rows));
  const blocks = {
    items: { encoding: 'columnar', length: records.length, fieldNames, fields },
    facetIndex: mapValues(facets, (lists) => mapValues(lists, writeRows)),
    nullIndex: mapValues(nulls, writeRows),
    rangeColumns: mapValues(ranges, (bytes) => ({ ...writer.add(bytes, true), dtype: 'f64' })),
  };

  const shapes = records.map((record) => unusualShape(record, positions));
  const others = records.map((record) => (isObject(record) ? null : JSON.stringify(record)));
  const exactFields = lossyKeys.map((key) => [key, writeJsonColumn(writer, valuesOf(key))]);
  const lyraReact = {
    config: dataset.config,
    fields: exactFields.length > 0 ? Object.fromEntries(exactFields) : undefined,
    shapes: shapes.some(Boolean) ? writeKeyColumn(writer, shapes) : undefined,
    others: others.some(Boolean) ? writeJsonColumn(writer, others) : undefined,
  };
  writer.padFor(indexedValues(dataset.manifest, records.length));
  const manifest = savedManifest(manifestWithLookups(dataset));
  return writer.finish({ manifest, blocks, lyraReact });
}

/** The top-level keys, numbered in order of first use. */
function positionsOfKeys(records: readonly Json[]): Map<string, number> {
  const positions = new Map<string, number>();
  for (const record of records) {
    if (!isObject(record)) continue;
    for (const key of Object.keys(record)) {
      if (!positions.has(key)) positions.set(key, positions.size);
    }
    if (positions.size * records.length > LIMITS.columnarCells) {
      throw limitExceeded(
        'The columnar layout, which stores every key in every row,',
        LIMITS.columnarCells,
        'cells',
        'Use the packed layout',
      );
    }
  }
  return positions;
}

function hasLoneSurrogate(value: Json | undefined): boolean {
  return typeof value === 'string' && value.search(LONE_SURROGATE) >= 0;
}

/** The keys of an object that the columns alone would not give back whole. */
function unusualShape(record: Json, positions: ReadonlyMap<string, number>): string | null {
  if (!isObject(record)) return null;
  const keys = Object.keys(record);
  const isUsual = keys.every(
    (key, i) =>
      record[key] !== null && (i === 0 || positions.get(keys[i - 1]!)! < positions.get(key)!),
  );
  return isUsual ? null : JSON.stringify(keys);
}
