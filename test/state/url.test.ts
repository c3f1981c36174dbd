import fc from 'fast-check';
import { expect, it } from 'vitest';
import { stateFromSearchParams, stateToSearchParams } from '../../src/state/url/search-params.ts';

const odd = ['q', 'page', 'sort', '__proto__', 'constructor', 'is.a', 'a.desc', '', 'R&D', 'a,b'];
const tricky = ['null', '_null', '__5', 'false', '5', '-0', '1e3', '05', 'NaN', ' 1', '_', '%41+'];
const text = fc.oneof(fc.constantFrom(...odd, ...tricky), fc.string({ unit: 'binary' }));
const number = fc
  .oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true }))
  .map((value) => value + 0);
const values = fc.uniqueArray(fc.oneof(text, number, fc.constantFrom(true, false, null)), {
  minLength: 1,
});
const instant = fc.date({ noInvalidDate: true }).map((date) => date.toISOString());
const bound = fc.oneof(
  number,
  number.map(String),
  instant,
  fc.constantFrom('2024-02-29', '2024-01-01 10:00+02:00'),
);
const end = (name) =>
  fc.record({ [name]: bound, [`${name}Exclusive`]: fc.constant(true) }, { requiredKeys: [name] });
const range = fc.oneof(
  end('min'),
  end('max'),
  fc.tuple(end('min'), end('max')).map(([min, max]) => ({ ...min, ...max })),
);
const byField = (choice) =>
  fc.array(fc.tuple(text, choice), { minLength: 1, maxLength: 4 }).map(Object.fromEntries);
const sortKey = fc.oneof(
  fc.record({ field: text, order: fc.constantFrom('asc', 'desc') }),
  fc.record({ field: fc.constantFrom('price', '-a', 'desc') }),
);
const states = fc.record(
  {
    equal: byField(values),
    notEqual: byField(values),
    containsAll: byField(values),
    ranges: byField(
      fc.oneof(range, fc.uniqueArray(range, { minLength: 2, selector: JSON.stringify })),
    ),
    search: text.filter(Boolean),
    sort: fc.array(sortKey, { minLength: 1 }),
    page: fc.integer({ min: 2 }),
  },
  { requiredKeys: [] },
);

it('round-trips any two states that share a URL with other parameters', () => {
  fc.assert(
    fc.property(states, states, (first, second) => {
      const base = stateToSearchParams(first, { base: 'utm=x&page=9' });
      const query = String(stateToSearchParams(second, { base, prefix: 'b' }));
      expect(stateFromSearchParams(query)).toEqual(first);
      expect(stateFromSearchParams(query, { prefix: 'b' })).toEqual(second);
      expect(new URLSearchParams(query).get('utm')).toBe('x');
    }),
    { seed: 1, numRuns: 300 },
  );
});

it.each([
  [{ equal: { colour: ['red', 'sky blue'] } }, 'is.colour=red&is.colour=sky+blue'],
  [{ equal: { a: [5, '5', null, 'null'] } }, 'is.a=5&is.a=_5&is.a=null&is.a=_null'],
  [{ notEqual: { a: false }, containsAll: { b: ['x'] } }, 'not.a=false&all.b=x'],
  [{ ranges: { a: { min: -0.5, max: 9, maxExclusive: true } } }, 'range.a=-0.5..9*'],
  [
    { ranges: { a: [{ max: '2024-01-31' }, { min: 7, max: Infinity }] } },
    'range.a=..2024-01-31&range.a=7..',
  ],
  [{ search: 'a b', sort: [{ field: 'a', order: 'desc' }], page: 2 }, 'q=a+b&sort=a.desc&page=2'],
  [{ equal: { a: [] }, ranges: { a: { min: null } }, search: '', sort: [], page: 1 }, ''],
])('writes %j as "%s"', (state, query) => {
  expect(String(stateToSearchParams(state))).toBe(query);
});

it.each([
  'utm=x',
  'colour=red',
  'range.a=1x..5',
  'range.a=5',
  'range.a=..',
  'range.a=*..',
  'range.a=1..2..3',
  'range.a=1e999..',
  'range.a=2024-13-45..',
  'page=-1',
  'page=2.5',
  'page=two',
  'sort=',
  '%E0%A4%A',
])('skips "%s" and reads the rest', (piece) => {
  expect(stateFromSearchParams(`?${piece}&is.b=1`)).toEqual({ equal: { b: [1] } });
});

it("reads a server's record of parameters", () => {
  expect(stateFromSearchParams({ 'is.a': ['x', 'y'], q: 'z', page: undefined })).toEqual({
    equal: { a: ['x', 'y'] },
    search: 'z',
  });
});

it.each([undefined, null, 5, Promise.resolve({ q: 'a' }), new URL('https://shop.example/?q=a')])(
  'refuses %s as parameters',
  (given) => expect(() => stateFromSearchParams(given)).toThrow(/must be a query string/),
);
