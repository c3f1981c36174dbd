import fc from 'fast-check';
import { SearchableMap } from 'lyra-react/text';
import { expect, test } from 'vitest';
import { naiveDistance, words } from './naive-distance.ts';

const sorted = (entries) => [...entries].sort(([a], [b]) => (a < b ? -1 : 1));

test('a map and a view of it follow a plain Map through any changes', () => {
  const action = fc.constantFrom(
    'set',
    'set',
    'set',
    'delete',
    'delete',
    'update',
    'fetch',
    'clear',
  );
  const step = fc.tuple(action, words(4), fc.option(fc.nat(), { nil: undefined }), fc.boolean());
  fc.assert(
    fc.property(words(2), fc.array(step, { maxLength: 60, size: 'max' }), (prefix, steps) => {
      const map = new SearchableMap<number | undefined>();
      const view = map.atPrefix(prefix);
      const plain = new Map();
      for (const [name, key, value, byView] of steps) {
        const target = byView && key.startsWith(prefix) ? view : map;
        if (name === 'set') {
          target.set(key, value);
          plain.set(key, value);
        } else if (name === 'update') {
          target.update(key, (old = 0) => old + 1);
          plain.set(key, (plain.get(key) ?? 0) + 1);
        } else if (name === 'clear') {
          target.atPrefix(key).clear();
          for (const each of plain.keys()) if (each.startsWith(key)) plain.delete(each);
        } else if (name === 'fetch') {
          if (!plain.has(key)) plain.set(key, value);
          expect(target.fetch(key, () => value)).toBe(plain.get(key));
        } else expect(target.delete(key)).toBe(plain.delete(key));

        const inView = sorted(plain).filter(([each]) => each.startsWith(prefix));
        expect([[...map], map.size, [...view], view.size]).toEqual([
          sorted(plain),
          plain.size,
          inView,
          inView.length,
        ]);
      }
      for (const [, key] of steps) {
        expect([map.has(key), map.get(key)]).toEqual([plain.has(key), plain.get(key)]);
        expect(view.has(key)).toBe(plain.has(key) && key.startsWith(prefix));
      }
    }),
    { seed: 3, numRuns: 200 },
  );
});

test('fuzzyGet finds what a scan with the naive distance finds', () => {
  const keys = fc.array(words(6), { maxLength: 40, size: 'max' });
  const bounds = fc.constantFrom(0, 1, 2, 3, Infinity);
  fc.assert(
    fc.property(keys, words(1), words(6), bounds, (all, prefix, word, max) => {
      const plain = new Map(all.map((key, index) => [key, index]));
      const near = sorted(plain)
        .filter(([key]) => key.startsWith(prefix) && naiveDistance(key, word) <= max)
        .map(([key, value]) => [key, [value, naiveDistance(key, word)]]);
      expect([...SearchableMap.from(plain).atPrefix(prefix).fuzzyGet(word, max)]).toEqual(near);
    }),
    { seed: 4, numRuns: 1000 },
  );
});

test('it stands in for a Map, and may be changed while it is walked', () => {
  const map: Map<string, number> = SearchableMap.fromObject({
    ab: 1,
    abc: 2,
    abd: 3,
    constructor: 4,
  });
  const seen: string[] = [];
  map.forEach((_, key) => {
    seen.push(key);
    map.delete(key);
    if (key === 'ab') map.set('b', 5).set('__proto__', 6).delete('abc');
  });
  expect(seen).toEqual(['ab', 'abd', 'b', 'constructor']);
  expect([...map.keys(), ...map.values()]).toEqual(['__proto__', 6]);
});

test('getOrInsert keeps a value that is there', () => {
  const map = new SearchableMap([['a', 'old']]);
  expect(map.getOrInsert('a', 'new')).toBe('old');
  expect(map.getOrInsertComputed('b', (key) => `${key}!`)).toBe('b!');
});

test('bad keys are refused, and change nothing', () => {
  const map = SearchableMap.fromObject({ car: 1 });
  expect(() => map.atPrefix('b').set('car', 2)).toThrow(/"car" does not start with "b"/);
  expect(() => map.set(1 as never, 2)).toThrow(/must be strings/);
  expect(() => map.fuzzyGet('car', -1)).toThrow(/maxDistance/);
  expect(() => map.fuzzyGet('a'.repeat(10_000), Infinity)).toThrow(/Allow fewer edits/);
  expect(map.atPrefix('b').delete('car')).toBe(false);
  expect([...map]).toEqual([['car', 1]]);
});
