import type { AnyBundleConfig } from '../../contract/config.ts';
import type { LyraManifest, ManifestField } from '../../contract/manifest.ts';
import { didYouMean, quote } from '../../contract/nearest-name.ts';
import type { Column } from '../columns/column.ts';
import { recordsOf, type Dataset } from '../columns/dataset.ts';
import { NULL_CODE, type NumberDictionary } from '../columns/dictionary.ts';
import { Fields } from '../columns/fields.ts';
import { isObject } from '../columns/json.ts';
import { assembleDataset } from './assemble-dataset.ts';
import { buildManifest } from './build-manifest.ts';
import { planExplicitConfig } from './explicit-config.ts';
import { buildRangeColumn, buildValueColumn } from './field-columns.ts';
import { invalidConfig, type FieldPlan } from './field-plan.ts';
import { showValue } from './infer-type.ts';
import { servesAsRange, servesAsValues } from './record-columns.ts';
import { planSimpleConfig } from './simple-config.ts';
import { Source } from './source.ts';
import { toJsonRecords } from './to-json.ts';

type Warn = (message: string) => void;

export function buildDataset(items: readonly unknown[], config: AnyBundleConfig): Dataset {
  if (!isObject(config) || typeof config.datasetId !== 'string') {
    throw invalidConfig(
      'The config has no "datasetId". Name the data, such as datasetId: "cities".',
    );
  }
  const warn: Warn = (message) => console.warn(message);
  const source = new Source(toJsonRecords(items));
  const plans = planFields(config, source);
  warnOfAbsentFields(plans, source, warn);
  return indexSource(
    source,
    buildManifest(plans, config.datasetId, new Date().toISOString()),
    warn,
  );
}

function planFields(config: AnyBundleConfig, source: Source): FieldPlan[] {
  const plans = 'fields' in config ? planExplicitConfig(config) : planSimpleConfig(config, source);
  if (plans.length > 0) return plans;
  throw invalidConfig(
    'Invalid bundle: fields array must not be empty. Name at least one field in the config.',
  );
}

function warnOfAbsentFields(plans: readonly FieldPlan[], source: Source, warn: Warn): void {
  if (source.records.length === 0) return;
  for (const { name } of plans) {
    if (source.has(name)) continue;
    warn(
      `Field ${quote(name)} is in the config but does not exist in any items.` +
        didYouMean(name, source.keys()),
    );
  }
}

/** Builds the facet and range columns now, so that the dataset keeps nothing of the objects. */
function indexSource(source: Source, manifest: LyraManifest, warn: Warn): Dataset {
  const fields = new Fields(manifest);
  const values = new Map<string, Column>();
  const ranges = new Map<string, Column<NumberDictionary>>();
  for (const [name, field] of fields.facets) values.set(name, valueColumnOf(source, field));
  for (const [name, field] of fields.ranges) ranges.set(name, rangeColumnOf(source, field, warn));
  return assembleDataset({
    manifest,
    rowCount: source.records.length,
    records: recordsOf(source.root),
    storedValues: byName(values),
    storedRange: byName(ranges),
  });
}

// A closure made beside `source` would keep every record alive.
function byName<V>(columns: ReadonlyMap<string, V>): (field: ManifestField) => V | undefined {
  return (field) => columns.get(field.name);
}

function valueColumnOf(source: Source, { name, type }: ManifestField): Column {
  const shared = source.column(name);
  if (shared && servesAsValues(shared, type)) return shared;
  return buildValueColumn(source.values(name), type);
}

function rangeColumnOf(
  source: Source,
  { name, type }: ManifestField,
  warn: Warn,
): Column<NumberDictionary> {
  const shared = source.column(name);
  if (shared && servesAsRange(shared, type)) return shared;
  const values = source.values(name);
  const column = buildRangeColumn(values, type);
  const unreadable = values.flatMap((value, row) =>
    value !== null && value !== undefined && column.codes.at(row) === NULL_CODE ? row : [],
  );
  const [first] = unreadable;
  if (first !== undefined) {
    warn(
      `Range field ${quote(name)} has ${unreadable.length} value(s) that are not a ${type}, the ` +
        `first in record ${first}: ${showValue(values[first])}. They match no range; correct ` +
        'them or make them null.',
    );
  }
  return column;
}
