import type { StringTable } from '../columns/string-table.ts';
import { readPoints } from '../columns/utf8.ts';
import { TermSieve } from './term-sieve.ts';

const sieves = new WeakMap<StringTable, TermSieve>();

export interface NearTerm {
  term: number;
  edits: number;
}

/** The terms within `max` edits of the text, in their order. */
export function termsNear(table: StringTable, text: string, max: number): NearTerm[] {
  if (!sieves.has(table)) sieves.set(table, new TermSieve(table));
  const word = Array.from(text, (character) => character.codePointAt(0)!);
  const offsets = table.offsets.toArray();
  const points: number[] = [];
  const row = new Int32Array(word.length + 1);
  const near: NearTerm[] = [];
  sieves
    .get(table)!
    .candidates(word, max)
    .forEach((term) => {
      const length = readPoints(table.bytes, offsets[term]!, offsets[term + 1]!, points);
      const edits = editsBetween(word, points, length, max, row);
      if (edits <= max) near.push({ term, edits });
    });
  return near.toSorted((a, b) => a.term - b.term);
}

/** The Levenshtein distance to the first `length` points, or more than `max`. `row` is room to work in. */
function editsBetween(
  word: readonly number[],
  points: readonly number[],
  length: number,
  max: number,
  row: Int32Array,
): number {
  const surplus = Math.abs(word.length - length);
  if (surplus > max) return surplus;
  for (let column = 0; column < row.length; column++) row[column] = column;
  for (let i = 1; i <= length; i++) {
    // Only the band round the diagonal can hold `max` or less.
    const before = Math.max(0, i - max - 1);
    const last = Math.min(word.length, i + max);
    let diagonal = row[before]!;
    let edits = (row[before] = i);
    let least = edits;
    for (let column = before + 1; column <= last; column++) {
      const replaced = diagonal + (word[column - 1] === points[i - 1] ? 0 : 1);
      diagonal = row[column]!;
      row[column] = edits = Math.min(replaced, diagonal + 1, edits + 1);
      least = Math.min(least, edits);
    }
    if (least > max) return least;
  }
  return row[word.length]!;
}
