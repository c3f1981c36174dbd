import { EditRows } from '../../text/edit-rows.ts';
import type { StringTable } from '../columns/string-table.ts';
import { lastWithPrefix, trieOf } from './term-trie.ts';

/** The terms within `max` edits of the word, each with its distance. */
export function termsNear(
  terms: StringTable,
  word: string,
  max: number,
): [term: number, edits: number][] {
  const { bytes } = terms;
  const offsets = terms.offsets.toArray();
  const trie = trieOf(terms);
  const { shared } = trie;
  const rows = new EditRows(word, max);
  const near: [number, number][] = [];
  // Where each code point of the current term ends, in bytes.
  const ends = new Int32Array(word.length + max + 2);
  let depth = 0;
  for (let term = 0; term < terms.length; term++) {
    while (ends[depth]! > shared[term]!) depth--;
    const start = offsets[term]!;
    const length = offsets[term + 1]! - start;
    let isViable = true;
    while (isViable && ends[depth]! < length) {
      const at = start + ends[depth]!;
      const size = sizeOfPoint(bytes[at]!);
      ends[depth + 1] = ends[depth]! + size;
      isViable = rows.extend(++depth, pointAt(bytes, at, size));
    }
    if (isViable) {
      const edits = rows.distance(depth);
      if (edits >= 0) near.push([term, edits]);
    } else {
      term = lastWithPrefix(trie, term, ends[depth--]!);
    }
  }
  return near;
}

function sizeOfPoint(lead: number): number {
  return lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

function pointAt(bytes: Uint8Array, at: number, size: number): number {
  if (size === 1) return bytes[at]!;
  let point = bytes[at]! & (0x7f >> size);
  for (let i = 1; i < size; i++) point = (point << 6) | (bytes[at + i]! & 0x3f);
  return point;
}
