import type { LyraManifest } from '../../contract/manifest.ts';
import { quote } from '../../contract/nearest-name.ts';
import { corrupt } from '../columns/corrupt.ts';
import { entriesOf, isCount } from './untrusted.ts';

// Answers come from the records, whose meaning every writer agrees on. A bad index still shows
// that a file is damaged.

type CheckList = (list: unknown, what: string) => void;

export function checkFacetIndex(index: unknown, manifest: LyraManifest, check: CheckList): void {
  const facets = new Set(manifest.capabilities.facets);
  for (const [name, lists] of entriesOf(index, 'facetIndex')) {
    if (!facets.has(name)) {
      throw corrupt(`facetIndex contains field ${quote(name)} that is not in capabilities.facets`);
    }
    const what = `a posting list of ${quote(name)}`;
    for (const [, list] of entriesOf(lists, `the index of ${quote(name)}`)) check(list, what);
  }
}

export function checkNullIndex(index: unknown, check: CheckList): void {
  for (const [name, list] of entriesOf(index, 'nullIndex')) {
    check(list, `the null list of ${quote(name)}`);
  }
}

export function checkRows(rows: readonly unknown[], rowCount: number, what: string): void {
  let previous = -1;
  for (const row of rows) {
    if (!isCount(row) || row >= rowCount) throw outOfRange(what);
    if (row <= previous) throw outOfOrder(what);
    previous = row;
  }
}

/** The first row and then each gap, as unsigned LEB128. */
export function checkPackedRows(bytes: Uint8Array, rowCount: number, what: string): void {
  let row = 0;
  for (let at = 0; at < bytes.length;) {
    const start = at;
    let byte = bytes[at++]!;
    let gap = byte & 0x7f;
    for (let unit = 0x80; byte >= 0x80; unit *= 0x80) {
      if (at === bytes.length || at - start === 5) throw outOfRange(what);
      byte = bytes[at++]!;
      gap += (byte & 0x7f) * unit;
    }
    if (gap === 0 && start > 0) throw outOfOrder(what);
    if ((row += gap) >= rowCount) throw outOfRange(what);
  }
}

export function checkRangeColumn(
  name: string,
  isFloat64: boolean,
  read: (what: string) => Uint8Array,
  rowCount: number,
): Uint8Array {
  const what = `the range column ${quote(name)}`;
  if (!isFloat64) throw corrupt(`${what} has an unsupported encoding`);
  const bytes = read(what);
  if (bytes.length !== rowCount * 8) {
    throw corrupt(`the length of ${what} does not match item count (the row count is ${rowCount})`);
  }
  return bytes;
}

const outOfRange = (what: string): Error => corrupt(`${what} has a row that is out of range`);
const outOfOrder = (what: string): Error => corrupt(`${what} is not strictly increasing`);
