import type { StringTable } from '../columns/string-table.ts';

const MOST = 255;

/** What it takes to walk sorted terms as a trie. Both numbers stop at 255. */
export interface TermTrie {
  /** How many bytes each term shares with the one before it. */
  readonly shared: Uint8Array;
  /** How far on the next term lies that shares fewer. */
  readonly leaps: Uint8Array;
}

const knownTries = new WeakMap<StringTable, TermTrie>();

export function trieOf(terms: StringTable): TermTrie {
  if (!knownTries.has(terms)) {
    const shared = sharedPrefixes(terms);
    knownTries.set(terms, { shared, leaps: leapsOver(shared) });
  }
  return knownTries.get(terms)!;
}

/** The last of the terms from `term` on that share its first `length` bytes. */
export function lastWithPrefix({ shared, leaps }: TermTrie, term: number, length: number): number {
  let next = term + 1;
  while (next < shared.length && shared[next]! >= length) next += leaps[next]!;
  return next - 1;
}

function sharedPrefixes(terms: StringTable): Uint8Array {
  const { bytes } = terms;
  const offsets = terms.offsets.toArray();
  const shared = new Uint8Array(terms.length);
  for (let term = 1; term < shared.length; term++) {
    const before = offsets[term - 1]!;
    const start = offsets[term]!;
    const most = Math.min(MOST, start - before, offsets[term + 1]! - start);
    let length = 0;
    while (length < most && bytes[before + length] === bytes[start + length]) length++;
    shared[term] = length;
  }
  return shared;
}

function leapsOver(shared: Uint8Array): Uint8Array {
  const leaps = new Uint8Array(shared.length);
  for (let term = shared.length - 1; term >= 0; term--) {
    const end = Math.min(shared.length, term + MOST);
    let next = term + 1;
    while (next < end && shared[next]! >= shared[term]!) next += leaps[next]!;
    leaps[term] = Math.min(next, end) - term;
  }
  return leaps;
}
