import type { AnyBundleConfig, BundleChanges } from '../../contract/config.ts';
import { LyraError } from '../../contract/error.ts';
import type { LyraManifest } from '../../contract/manifest.ts';
import { didYouMean, quote } from '../../contract/nearest-name.ts';
import { corrupt } from '../columns/corrupt.ts';
import { requireWholeRecords, type Dataset } from '../columns/dataset.ts';
import { Fields } from '../columns/fields.ts';
import { isObject, type Json, type JsonObject } from '../columns/json.ts';
import { readPath } from '../columns/path.ts';
import type { Warn } from '../warnings.ts';
import { buildDataset } from './build-dataset.ts';
import { plansOf } from './build-manifest.ts';
import { namedFields } from './named-fields.ts';
import { toJsonRecords } from './to-json.ts';

const CHANGE_KEYS = ['remove', 'upsert', 'append'];

/** Builds the changed records anew, so that the result is what a fresh build gives. */
export function updateDataset(
  dataset: Dataset,
  changes: BundleChanges<unknown>,
  warn: Warn,
): Dataset {
  requireWholeRecords(dataset, 'update');
  checkChanges(changes);
  const { manifest, config, records, rowCount } = dataset;
  if (config) checkStoredConfig(config, manifest);
  const kept = Array.from({ length: rowCount }, (_, row) => records.read(row));
  const items = [
    ...applyById(kept, changes, new Fields(manifest).id?.name),
    ...(changes.append ?? []),
  ];
  const analyzers = dataset.analyzer && [dataset.analyzer];
  const givenPlans = config ? undefined : plansOf(manifest);
  const settings = config ?? { datasetId: manifest.datasetId, search: manifest.search };
  return buildDataset(items, settings as unknown as AnyBundleConfig, {
    warn,
    analyzers,
    givenPlans,
  });
}

/** A file's config is as untrusted as the rest of it, and decides what the build costs. */
function checkStoredConfig(config: JsonObject, { fields, search }: LyraManifest): void {
  const known = new Set([...fields.map(({ name }) => name), ...(search?.fields ?? [])]);
  if ('onProgress' in config || ![...namedFields(config)].every((name) => known.has(name))) {
    throw corrupt('its config does not match its manifest');
  }
}

function checkChanges(changes: unknown): void {
  if (!isObject(changes)) throw invalidChange('update needs { append, upsert, remove }.');
  for (const [key, list] of Object.entries(changes)) {
    if (!CHANGE_KEYS.includes(key)) {
      throw invalidChange(`update does not know ${quote(key)}.${didYouMean(key, CHANGE_KEYS)}`);
    }
    if (!Array.isArray(list ?? []))
      throw invalidChange(`"${key}" must be an array. Wrap it in [ ].`);
  }
}

function applyById(
  records: Json[],
  changes: BundleChanges<unknown>,
  idField: string | undefined,
): Json[] {
  const [remove, upsert] = [changes.remove ?? [], changes.upsert ?? []];
  if (remove.length + upsert.length === 0) return records;
  if (idField === undefined) {
    throw invalidChange(
      'upsert and remove go by id, and this bundle has no id field. Set "id" in its config.',
    );
  }
  const idOf = (record: Json): string | undefined => keyOfId(readPath(record, idField));
  const removed = new Set(
    remove.map((id, index) => keyOfId(id) ?? lacksId('remove', index, idField)),
  );
  const upserts = new Map(
    toJsonRecords(upsert).map((record, index) => [
      idOf(record) ?? lacksId('upsert', index, idField),
      record,
    ]),
  );
  const changed: Json[] = [];
  for (const record of records) {
    const id = idOf(record);
    if (id !== undefined && removed.has(id)) continue;
    changed.push(id === undefined ? record : (upserts.get(id) ?? record));
    // Later records with the same id give way to the one that took this place.
    if (id !== undefined && upserts.delete(id)) removed.add(id);
  }
  return [...changed, ...upserts.values()];
}

/** Ids compare by their string form. */
function keyOfId(id: unknown): string | undefined {
  const isId = typeof id === 'string' || typeof id === 'number' || typeof id === 'bigint';
  return isId ? String(id) : undefined;
}

function lacksId(list: 'remove' | 'upsert', index: number, idField: string): never {
  const fix = list === 'remove' ? 'List ids, not records' : 'Give it one, or append it';
  throw invalidChange(
    `${list}[${index}] has no string or number as its ${quote(idField)}. ${fix}.`,
  );
}

function invalidChange(message: string): LyraError {
  return new LyraError('INVALID_ARGUMENT', message);
}
