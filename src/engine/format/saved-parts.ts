import type { LyraManifest } from '../../contract/manifest.ts';
import type { Dataset } from '../columns/dataset.ts';
import type { Json } from '../columns/json.ts';

/** The manifest of a file that we write, whichever version it was read from. */
export function savedManifest(manifest: LyraManifest): LyraManifest {
  return { ...manifest, version: '4.1.0' };
}

export function allRecords({ records, rowCount }: Dataset): Json[] {
  return Array.from({ length: rowCount }, (_, row) => records.read(row));
}
