import type { Analyzer } from '../../contract/analyzer.ts';
import type { AnyBundleConfig } from '../../contract/config.ts';
import type { SearchSettings } from '../../contract/manifest.ts';
import { didYouMean, quote } from '../../contract/nearest-name.ts';
import { readNumber } from '../../contract/typed-value.ts';
import { recordsOf, type Dataset } from '../columns/dataset.ts';
import { describeValue } from '../columns/describe-value.ts';
import { isObject, type JsonObject } from '../columns/json.ts';
import { buildFieldIndex } from '../search/build-field-index.ts';
import type { Warn } from '../warnings.ts';
import { assembleDataset } from './assemble-dataset.ts';
import { checkCells, checkIndexedCells, buildManifest } from './build-manifest.ts';
import { planExplicitConfig } from './explicit-config.ts';
import { invalidConfig, type FieldPlan } from './field-plan.ts';
import { indexSource } from './index-source.ts';
import { namedFields } from './named-fields.ts';
import { readSearchConfig, searchSettings, withSearchFields } from './search-config.ts';
import { planSimpleConfig } from './simple-config.ts';
import { Source } from './source.ts';
import { toJsonRecords } from './to-json.ts';

const STEPS = 4;

// In a fixed order, so that the order in which a config is written does not show in the bytes.
const STORED_KEYS = [
  'datasetId',
  'id',
  'equal',
  'facets',
  'ranges',
  'meta',
  'aliases',
  'inferTypes',
  'autoMeta',
  'fields',
];

export interface BuildContext {
  warn: Warn;
  /** Those that the config may name. */
  analyzers?: readonly Analyzer[];
  /** These take the place of the config's fields, for a bundle that came with no config. */
  givenPlans?: FieldPlan[];
}

export function buildDataset(
  items: readonly unknown[],
  config: AnyBundleConfig,
  { warn, analyzers, givenPlans }: BuildContext,
): Dataset {
  if (!isObject(config) || typeof config.datasetId !== 'string') {
    throw invalidConfig(
      'The config has no "datasetId". Name the data, such as datasetId: "cities".',
    );
  }
  const builtAt = timestampOf(config.builtAt);
  const searched = readSearchConfig(config, analyzers);
  let done = 0;
  const step = <V>(outcome: V): V => {
    config.onProgress?.({ done: done++, total: STEPS });
    return outcome;
  };
  const records = step(toJsonRecords(step(items)));
  // Planning a field takes a pass over the records, so the refusal comes first.
  checkCells(namedFields(config).size, records.length);
  const source = step(new Source(records, searched?.omit));
  const ownPlans = givenPlans ?? planFields(config, source);
  const search = searched && searchSettings(searched, ownPlans, source);
  const plans = step(search ? withSearchFields(ownPlans, search, source) : ownPlans);
  if (plans.length === 0 && !search?.fields.length) {
    throw invalidConfig(
      'Invalid bundle: fields array must not be empty. Name at least one field in the config.',
    );
  }
  warnOfAbsentFields([...plans.map(({ name }) => name), ...(search?.omit ?? [])], source, warn);
  const listed = buildManifest(plans, config.datasetId, builtAt ?? new Date().toISOString());
  const manifest = search ? { ...listed, search } : listed;
  checkIndexedCells(manifest, records.length);
  return assembleDataset({
    manifest,
    config: givenPlans
      ? undefined
      : storedConfig(config, builtAt, config.search === true || search),
    rowCount: records.length,
    records: recordsOf(source.root),
    analyzer: searched?.analyzer,
    textIndex: search?.fields.map((name) =>
      buildFieldIndex(source.values(name), searched!.analyzer),
    ),
    ...step(indexSource(source, manifest, warn)),
  });
}

function timestampOf(given: unknown): string | undefined {
  if (given === undefined || given === null) return undefined;
  const date = new Date(given instanceof Date ? given : readNumber(given, 'date'));
  if (!Number.isNaN(date.getTime())) return typeof given === 'string' ? given : date.toISOString();
  throw invalidConfig('"builtAt" is not a date. Pass a Date, epoch milliseconds or an ISO string.');
}

function storedConfig(
  config: Record<string, unknown>,
  builtAt: string | undefined,
  search: true | SearchSettings | undefined,
): JsonObject {
  const stored = Object.fromEntries(STORED_KEYS.map((key) => [key, config[key]]));
  return JSON.parse(JSON.stringify({ ...stored, builtAt, search })) as JsonObject;
}

function planFields(config: AnyBundleConfig, source: Source): FieldPlan[] {
  const plans = 'fields' in config ? planExplicitConfig(config) : planSimpleConfig(config, source);
  const targets = new Set(
    plans.filter((plan) => plan.isFacet || plan.isRange).map((plan) => plan.name),
  );
  for (const { name, kind, aliasTarget } of plans) {
    if (kind !== 'alias' || targets.has(aliasTarget!)) continue;
    throw invalidConfig(
      `Alias field ${quote(name)} targets ${describeValue(aliasTarget)}, which is not a facet or ` +
        `range field of the config.${didYouMean(typeof aliasTarget === 'string' ? aliasTarget : '', targets)}`,
    );
  }
  return plans;
}

function warnOfAbsentFields(names: readonly string[], source: Source, warn: Warn): void {
  if (source.records.length === 0) return;
  for (const name of names) {
    if (source.has(name)) continue;
    warn(
      `Field ${quote(name)} is in the config, but no record has it.` +
        didYouMean(name, source.keys()),
    );
  }
}
