import type { AnyBundleConfig } from '../contract/config.ts';
import { buildDataset } from './build/build-dataset.ts';
import { readDataset } from './format/read-dataset.ts';
import { ReadableBundle } from './readable-bundle.ts';
import { warnOnce } from './warnings.ts';

// What the client needs of the engine: `createBundle` and `LyraBundle.load`, less all that writes.

export function buildReadable(items: readonly unknown[], config: AnyBundleConfig): ReadableBundle {
  const warn = warnOnce(config);
  return new ReadableBundle(buildDataset(items, config, warn), warn);
}

export function loadReadable(source: unknown): ReadableBundle {
  return new ReadableBundle(readDataset(source), warnOnce(undefined));
}
