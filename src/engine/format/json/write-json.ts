import type { LyraBundleJSON } from '../../../contract/bundle-json.ts';
import { manifestWithLookups, requireWholeRecords, type Dataset } from '../../columns/dataset.ts';
import { buildIndexes, mapValues } from '../build-indexes.ts';
import { packRows } from '../index-bytes.ts';
import { allRecords, savedManifest } from '../saved-parts.ts';

const BYTES_PER_CALL = 8192;

/** JSON v3.1. The result shares nothing with the dataset. */
export function writeJson<T = Record<string, unknown>>(dataset: Dataset): LyraBundleJSON<T> {
  requireWholeRecords(dataset, 'The JSON format');
  const { config } = dataset;
  const items = allRecords(dataset);
  const { facets, nulls, ranges } = buildIndexes(dataset.manifest, items);
  return {
    manifest: copy(savedManifest(manifestWithLookups(dataset))),
    items: items as T[],
    facetIndex: facets,
    nullIndex: nulls,
    rangeColumns: mapValues(ranges, (bytes) => ({ encoding: 'b64f64', data: toBase64(bytes) })),
    facetIndexBin: mapValues(facets, (lists) => mapValues(lists, packAsText)),
    nullIndexBin: mapValues(nulls, packAsText),
    ...(config && { lyraReact: { config: copy(config) } }),
  };
}

function copy<V>(value: V): V {
  return JSON.parse(JSON.stringify(value)) as V;
}

function packAsText(rows: number[]): string {
  return toBase64(packRows(rows));
}

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += BYTES_PER_CALL) {
    binary += String.fromCharCode(...bytes.subarray(at, at + BYTES_PER_CALL));
  }
  return btoa(binary);
}
