import fc from 'fast-check';
import { boundedLevenshtein } from 'lyra-react/text';
import { expect, test } from 'vitest';
import { EditRows } from '../../src/text/edit-rows.ts';
import { naiveDistance, words } from './naive-distance.ts';

test('boundedLevenshtein agrees with the whole table', () => {
  const bounds = fc.constantFrom(0, 1, 1.5, 2, 3, 5, 9, Infinity);
  fc.assert(
    fc.property(words(14), words(14), bounds, (a, b, max) => {
      const distance = naiveDistance(a, b);
      expect(boundedLevenshtein(a, b, max)).toEqual(
        distance <= max ? { distance, isBounded: true } : { distance: -1, isBounded: false },
      );
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('EditRows serves candidates that share prefixes, and gives up only on hopeless ones', () => {
  fc.assert(
    fc.property(words(6), fc.array(words(9)), fc.nat(3), (word, candidates, max) => {
      const rows = new EditRows(word, max);
      const letters = Array.from(word);
      const starts = ['', ...letters.map((_, last) => letters.slice(0, last + 1).join(''))];
      const held: string[] = [];
      for (const candidate of candidates) {
        for (const [index, letter] of Array.from(candidate).entries()) {
          if (held[index] === letter) continue;
          held.length = index;
          const prefix = held.join('') + letter;
          const hasHope = starts.some((start) => naiveDistance(start, prefix) <= max);
          expect(rows.extend(index + 1, letter.codePointAt(0)!)).toBe(hasHope);
          if (!hasHope) break;
          held.push(letter);
          const distance = naiveDistance(word, prefix);
          expect(rows.distance(index + 1)).toBe(distance <= max ? distance : -1);
        }
      }
    }),
    { seed: 2, numRuns: 300 },
  );
});

test('long texts are compared with no bound', () => {
  const page = 'a'.repeat(50_000);
  expect(boundedLevenshtein(page, `b${page}c`, Infinity).distance).toBe(2);
  expect(boundedLevenshtein(page, 'ab', Infinity).distance).toBe(49_999);
});

test.each([-1, NaN, undefined, '2'])('the bound %s is refused', (max) => {
  expect(() => boundedLevenshtein('a', 'b', max as never)).toThrow(/max must be a number/);
});
