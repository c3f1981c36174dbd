import type { LyraManifest } from '../../contract/manifest.ts';
import { MANIFEST_VERSION } from '../build/build-manifest.ts';
import type { Dataset } from '../columns/dataset.ts';
import type { Json } from '../columns/json.ts';

/** The manifest of a file that we write, whichever version it was read from. */
export function savedManifest(manifest: LyraManifest): LyraManifest {
  return { ...manifest, version: MANIFEST_VERSION };
}

export function allRecords({ records, rowCount }: Dataset): Json[] {
  return Array.from({ length: rowCount }, (_, row) => records.read(row));
}
