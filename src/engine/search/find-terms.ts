import type { Analyzer } from '../../contract/analyzer.ts';
import type { StringTable } from '../columns/string-table.ts';
import { encodeUtf8 } from '../columns/utf8.ts';
import { countBelow } from '../columns/vector.ts';
import { termsOfGroup, type FieldIndex, type TermRange } from './field-index.ts';

export const rangeOfTerm = (term: number): TermRange => [term, term + 1];

/** The terms that count as the word itself: those with its stem or, for a stop word, just that. */
export function exactTerms(index: FieldIndex, word: string, analyzer: Analyzer): number[] {
  if (!index.stems || analyzer.stopWords.has(word)) return placeOf(index.terms, word);
  const [group] = placeOf(index.stems.keys, analyzer.stem?.(word) ?? word);
  return group === undefined ? [] : termsOfGroup(index.stems, group);
}

function placeOf(sorted: StringTable, text: string): [number] | [] {
  const place = bisect(sorted, encodeUtf8(text), 0);
  return place < sorted.length && sorted.at(place) === text ? [place] : [];
}

export function termsWithPrefix(terms: StringTable, prefix: string): TermRange {
  const bytes = encodeUtf8(prefix);
  return [bisect(terms, bytes, 0), bisect(terms, bytes, 1)];
}

/** The first entry that compares with the prefix as `least` or more. */
function bisect(sorted: StringTable, prefix: Uint8Array, least: 0 | 1): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (compareStart(sorted, middle, prefix) < least) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** 0 if the entry starts with the prefix; else the sign of their order. */
function compareStart({ bytes, offsets }: StringTable, entry: number, prefix: Uint8Array): number {
  const start = offsets.at(entry);
  const length = offsets.at(entry + 1) - start;
  for (let i = 0; i < prefix.length; i++) {
    if (i === length) return -1;
    if (bytes[start + i] !== prefix[i]) return bytes[start + i]! - prefix[i]!;
  }
  return 0;
}

export function termsContaining({ bytes, offsets }: StringTable, text: string): TermRange[] {
  const wanted = encodeUtf8(text);
  const starts = offsets.toArray();
  const ranges: [number, number][] = [];
  for (let at = bytes.indexOf(wanted[0]!); at >= 0; at = bytes.indexOf(wanted[0]!, at + 1)) {
    let length = 1;
    while (length < wanted.length && bytes[at + length] === wanted[length]) length++;
    if (length < wanted.length) continue;
    const next = countBelow(starts, at + 1);
    if (next === 0 || !(at + length <= starts[next]!)) continue;
    const last = ranges.at(-1);
    if (last?.[1] === next - 1) last[1] = next;
    else ranges.push([next - 1, next]);
    at = starts[next]! - 1;
  }
  return ranges;
}
