import type {
  AnyBundleConfig,
  CreateBundleConfig,
  SimpleBundleConfig,
} from '../contract/config.ts';
import { LyraError } from '../contract/error.ts';
import { didYouMean, quote } from '../contract/nearest-name.ts';
import { printable } from '../contract/printable.ts';
import { namedFields } from '../engine/build/named-fields.ts';
import { createBundle, type LyraBundle } from '../engine/bundle.ts';
import type { JsonObject } from '../engine/columns/json.ts';
import { readPath } from '../engine/columns/path.ts';
import { inferConfig } from './infer-config.ts';
import type { ReadOptions } from './options.ts';
import { readRecords } from './read-records.ts';

const RECORDS_SUGGESTED_FROM = 100;

export interface BuildFromFileOptions extends Pick<SimpleBundleConfig, 'onProgress' | 'onWarning'> {
  /** With no list of fields in it, the fields are inferred. */
  config?: Partial<SimpleBundleConfig> | Partial<CreateBundleConfig>;
  read?: ReadOptions;
  /** Refuses a field that no record has. The engine only warns, since an app's records change. */
  requiresFields?: boolean;
}

interface BuiltFile {
  bundle: LyraBundle;
  /** The config as JSON, a key to a line, where its fields were inferred. */
  inferred: string | undefined;
}

/** With any of these in a config, nothing is inferred. */
const FIELD_LISTS = ['fields', 'equal', 'facets', 'ranges', 'meta'] as const;

/** Reads a data file and builds its bundle. The dataset is named after the file by default. */
export async function buildFromFile(
  path: string,
  { config: partial = {}, read, onProgress, onWarning, requiresFields }: BuildFromFileOptions = {},
): Promise<BuiltFile> {
  const records = await readRecords(path, { onWarning, ...read });
  const given = {
    datasetId: path.replace(/^.*[\\/]/, '').replace(/(\.\w+)?(\.gz)?$/i, '') || 'data',
    ...Object.fromEntries(Object.entries(partial).filter(([, value]) => value !== undefined)),
  };
  if (requiresFields && records.length > 0)
    requireFields(records as JsonObject[], namedFields(given));
  const isInferred = !FIELD_LISTS.some((list) => list in given);
  const config: AnyBundleConfig = isInferred ? { ...inferConfig(records, given), ...given } : given;
  const bundle = await createBundle(records, {
    ...config,
    ...(onProgress && { onProgress }),
    ...(onWarning && { onWarning }),
  });
  return { bundle, inferred: isInferred ? describeConfig(config) : undefined };
}

function describeConfig(config: AnyBundleConfig): string {
  const lines = Object.entries(config)
    .filter(([, value]) => value !== undefined && typeof value !== 'function')
    .map(([key, value]) => printable(`  "${key}": ${JSON.stringify(value)}`));
  return `{\n${lines.join(',\n')}\n}`;
}

function requireFields(records: readonly JsonObject[], names: Iterable<string>): void {
  for (const name of names) {
    if (records.some((record) => readPath(record, name) !== undefined)) continue;
    const keys = new Set(records.slice(0, RECORDS_SUGGESTED_FROM).flatMap(Object.keys));
    throw new LyraError(
      'INVALID_CONFIG',
      `Field ${quote(name)} is not in the data.${didYouMean(name, keys)}`,
    );
  }
}
