import type {
  AnyBundleConfig,
  CreateBundleConfig,
  SimpleBundleConfig,
} from '../contract/config.ts';
import { createBundle, type LyraBundle } from '../engine/bundle.ts';
import { inferConfig } from './infer-config.ts';
import type { ReadOptions } from './options.ts';
import { readRecords } from './read-records.ts';

export interface BuildFromFileOptions extends Pick<SimpleBundleConfig, 'onProgress' | 'onWarning'> {
  /** With no list of fields in it, the fields are inferred. */
  config?: Partial<SimpleBundleConfig> | Partial<CreateBundleConfig>;
  read?: ReadOptions;
}

/** With any of these in a config, nothing is inferred. */
export const FIELD_LISTS = ['fields', 'equal', 'facets', 'ranges', 'meta'] as const;

/** Reads a data file and builds its bundle. The dataset is named after the file by default. */
export async function buildFromFile(
  path: string,
  { config: partial = {}, read, onProgress, onWarning }: BuildFromFileOptions = {},
): Promise<{ bundle: LyraBundle<Record<string, unknown>>; config: AnyBundleConfig }> {
  const records = await readRecords(path, { onWarning, ...read });
  const given = {
    datasetId: path.replace(/^.*[\\/]/, '').replace(/(\.\w+)?(\.gz)?$/i, '') || 'data',
    ...Object.fromEntries(Object.entries(partial).filter(([, value]) => value !== undefined)),
  };
  const config: AnyBundleConfig = FIELD_LISTS.some((list) => list in given)
    ? given
    : { ...inferConfig(records, given), ...given };
  const bundle = await createBundle(records, {
    ...config,
    ...(onProgress && { onProgress }),
    ...(onWarning && { onWarning }),
  });
  return { bundle, config };
}
