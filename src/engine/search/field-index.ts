import { corrupt } from '../columns/corrupt.ts';
import type { StringTable } from '../columns/string-table.ts';
import type { Vector } from '../columns/vector.ts';

/** Runs of bytes end to end. */
export type ByteTable = Pick<StringTable, 'bytes' | 'offsets'>;

/**
 * The inverted index of one field. Its terms are words before stemming, stop words too, so that
 * whatever a person has typed so far is the prefix of one.
 */
export interface FieldIndex {
  /** In code point order. */
  readonly terms: StringTable;
  /** For each term, its rows and how often it is in each. */
  readonly postings: ByteTable;
  /** For each term, its places in each of those rows. */
  readonly positions: ByteTable;
  /** Each row's words, stop words aside. */
  readonly lengths: Vector;
  /** The mean of the lengths that are not 0. */
  readonly meanLength: number;
  /** Present where the analyzer has stems or stop words. Stop words are in no group. */
  readonly stems?: StemGroups;
}

export interface StemGroups {
  /** In code point order. */
  readonly keys: StringTable;
  readonly offsets: Vector;
  readonly terms: Vector;
}

/** The terms from `start` up to `end`. */
export type TermRange = readonly [start: number, end: number];

export function termsOfGroup({ offsets, terms }: StemGroups, group: number): number[] {
  const start = offsets.at(group);
  const members = Array.from({ length: offsets.at(group + 1) - start }, (_, i) =>
    terms.at(start + i),
  );
  if (members.some((term, i) => term <= members[i - 1]!)) throw repeatedTerm();
  return members;
}

export function repeatedTerm(): Error {
  return corrupt('the stems of the text index repeat a term');
}
