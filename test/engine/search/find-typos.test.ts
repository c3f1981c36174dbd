import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../src/contract/limits.ts';
import { StringTable } from '../../../src/engine/columns/string-table.ts';
import { termsNear } from '../../../src/engine/search/find-typos.ts';
import { TermSieve } from '../../../src/engine/search/term-sieve.ts';
import { naiveDistance } from '../../text/naive-distance.ts';

const letter = fc.constantFrom('a', 'b', 'c', 'd', '\0', '!', 'é', 'ж', '汽', '😀');
const word = fc.string({ unit: letter, minLength: 1, maxLength: 9 });

function naiveNear(terms, text, max) {
  return terms
    .map((each, term) => ({ term, edits: naiveDistance(each, text) }))
    .filter(({ edits }) => edits <= max);
}

test('finds exactly the terms within the edits, at every number allowed', () => {
  const terms = fc.uniqueArray(word, { maxLength: 150, size: 'max' });
  const edits = fc.integer({ min: 1, max: LIMITS.searchEdits });
  fc.assert(
    fc.property(terms, word, edits, (all, text, max) => {
      expect(termsNear(StringTable.from(all), text, max)).toEqual(naiveNear(all, text, max));
    }),
    { seed: 7, numRuns: 300 },
  );
});

test('finds terms on both sides of the longest length that it tells apart', () => {
  const terms = Array.from({ length: 12 }, (_, i) => 'ab'.repeat(140).slice(0, 250 + i));
  const table = StringTable.from(terms);
  for (const text of terms) expect(termsNear(table, text, 2)).toEqual(naiveNear(terms, text, 2));
});

test('the sieve leaves few terms to compare', () => {
  const terms = Array.from({ length: 5000 }, (_, i) => (36 ** 6 + i * 7_654_321).toString(36));
  const points = Array.from(terms[1234]!, (character) => character.codePointAt(0)!);
  const candidates = new TermSieve(StringTable.from(terms)).candidates(points, 1);
  expect(candidates).toContain(1234);
  expect(candidates.length).toBeLessThan(20);
});
