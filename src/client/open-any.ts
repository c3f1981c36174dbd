import type { LoadOptions } from '../contract/config.ts';
import { buildReadable, loadReadable } from '../engine/open-bundle.ts';
import type { OpenBundle } from './bundle-host.ts';
import { decodeSource } from './load/decode-source.ts';

/** Builds records, and loads a bundle of any format. */
export function openAny(options: Pick<LoadOptions, 'analyzers'> = {}): OpenBundle {
  return (job) => {
    if (job.kind === 'items') return buildReadable(job.items, job.config, options);
    return loadReadable(job.kind === 'json' ? job.json : decodeSource(job.bytes), options);
  };
}
