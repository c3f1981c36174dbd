import type { AnyBundleConfig, LoadOptions } from '../contract/config.ts';
import { buildDataset } from './build/build-dataset.ts';
import { readDataset } from './format/read-dataset.ts';
import { ReadableBundle } from './readable-bundle.ts';
import { withAnalyzer } from './search/with-analyzer.ts';
import { warnOnce } from './warnings.ts';

// What the client needs of the engine: `createBundle` and `LyraBundle.load`, less all that writes.

export function buildReadable(
  items: readonly unknown[],
  config: AnyBundleConfig,
  { analyzers }: LoadOptions = {},
): ReadableBundle {
  const warn = warnOnce(config);
  return new ReadableBundle(buildDataset(items, config, { warn, analyzers }), warn);
}

export function loadReadable(source: unknown, options: LoadOptions = {}): ReadableBundle {
  return new ReadableBundle(
    withAnalyzer(readDataset(source), options.analyzers),
    warnOnce(options),
  );
}
