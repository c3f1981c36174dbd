import type { LyraManifest } from '../../contract/manifest.ts';
import { corrupt } from '../columns/corrupt.ts';

// Both numbers are part of the file formats.
const FREE_VALUES = 65_536;
const VALUES_PER_BYTE = 16;

/** The least bytes that a body with so many values must have. Writers pad up to it. */
export function leastBytesFor(values: number): number {
  return Math.ceil((values - FREE_VALUES) / VALUES_PER_BYTE);
}

/** A value for each row, and one more for each facet, range, alias and searched field. */
export function indexedValues({ capabilities, search }: LyraManifest, rowCount: number): number {
  const { facets, ranges, aliases = [] } = capabilities;
  return (
    rowCount * (1 + facets.length + ranges.length + aliases.length + (search?.fields.length ?? 0))
  );
}

/** Constants take no bytes and blocks may share theirs, so this keeps a small file from asking for much. */
export function checkClaim(values: number, bodyLength: number): void {
  if (leastBytesFor(values) > bodyLength) {
    throw corrupt('its row count and columns claim more values than its bytes can hold');
  }
}
