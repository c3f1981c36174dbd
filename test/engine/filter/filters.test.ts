import { describe, expect, test } from 'vitest';
import { idsOf, savedBundle, valuesIn, withIds } from '../support/bundles.ts';

const colours = await savedBundle(valuesIn('colour', ['red', 'red', 'blue']), {
  equal: ['colour'],
});

test('a ticked list still counts its other values', () => {
  const equal = { colour: 'red' };
  expect(colours.query({ equal }).total).toBe(2);
  expect(colours.getFacetSummary('colour', { equal, excludeOwnFilter: true }).values).toEqual([
    { value: 'blue', count: 1 },
    { value: 'red', count: 2 },
  ]);
});

test('a value that no record has matches nothing and spoils nothing', () => {
  expect(colours.query({ equal: { colour: 'pink' } })).not.toHaveProperty('warnings');
  expect(colours.query({ equal: { colour: 'pink' } }).total).toBe(0);
  expect(idsOf(colours.query({ equal: { colour: ['pink', 'red'] } }))).toEqual([0, 1]);
});

test('null is never 0', async () => {
  const bundle = await savedBundle(valuesIn('n', [0, 1, null]), { ranges: ['n'] });
  expect(idsOf(bundle.query({ ranges: { n: { min: 0, max: 1 } } }))).toEqual([0, 1]);
  expect(idsOf(bundle.query({ ranges: { n: { min: NaN } } }))).toEqual([0, 1]);
});

test('a record counts once per distinct value', async () => {
  const bundle = await savedBundle([{ sizes: [2, 2, null] }], { equal: ['sizes'] });
  expect(bundle.query({ includeFacetCounts: true }).facets).toEqual({ sizes: { 2: 1 } });
});

test('a value or null is ANDed with the other fields', async () => {
  const items = withIds([
    { a: 'x', b: 'y' },
    { a: null, b: 'n' },
    { a: null, b: 'y' },
  ]);
  const bundle = await savedBundle(items, { equal: ['a', 'b'] });
  expect(idsOf(bundle.query({ equal: { a: ['x', null], b: 'y' } }))).toEqual([0, 2]);
});

test('a facet that is all null answers the same after saving', async () => {
  const bundle = await savedBundle([{ a: null }, { a: null }], { equal: ['a'] });
  expect(bundle.query({ isNull: ['a'] }).items).toEqual([{ a: null }, { a: null }]);
  expect(bundle.getFacetSummary('a').values).toEqual([]);
});

test.each(['constructor', '__proto__'])('%s is an ordinary field name and value', async (name) => {
  const items = [{ [name]: name }, { [name]: 'x' }, {}];
  const bundle = await savedBundle(items, { equal: [name] });
  const { items: found, facets } = bundle.query({
    equal: { [name]: name },
    includeFacetCounts: true,
    select: [name],
  });
  expect(JSON.stringify([found, facets])).toBe(
    `[[{"${name}":"${name}"}],{"${name}":{"${name}":1}}]`,
  );
  expect(bundle.query({ isNull: [name] }).total).toBe(1);
});

describe('dates', async () => {
  const spellings = ['2024-03-01', '2024-03-01T00:00:00Z', '2024-03-01 23:30', 'Mar 2, 2024', null];
  const bundle = await savedBundle(valuesIn('at', spellings), { equal: ['at'], ranges: ['at'] });
  const inRange = (at) => idsOf(bundle.query({ ranges: { at } }));

  test('a day as an inclusive max covers the whole day', () => {
    expect(inRange({ max: '2024-03-01' })).toEqual([0, 1, 2]);
    expect(inRange({ min: '2024-03-01', minExclusive: 'true', maxExclusive: 'false' })).toEqual([
      2, 3,
    ]);
    expect(inRange({ max: new Date('2024-03-01') })).toEqual([0, 1]);
    expect(inRange({ max: '2024-03-02', maxExclusive: true })).toEqual([0, 1, 2]);
  });

  test('the spellings of one instant are one facet value, and ticking it gives its count', () => {
    const [first] = bundle.getFacetSummary('at').values;
    expect(first).toEqual({ value: Date.UTC(2024, 2, 1), count: 2 });
    expect(idsOf(bundle.query({ equal: { at: first.value } }))).toEqual([0, 1]);
  });
});

describe('a query that cannot be understood', () => {
  const nested = (depth) => (depth ? { not: { not: nested(depth - 1) } } : {});

  test.each([
    [{ equal: { color: 'red' } }, /Unknown field "color".*Did you mean "colour"/],
    [{ not: { isNull: ['color'] } }, /Unknown field "color"/],
    [{ or: [{}, { notEqual: { color: 'red' } }] }, /Unknown field "color"/],
    [{ equal: { colour: undefined } }, /"equal.colour" needs a string.*not undefined/],
    [{ notEqual: { colour: { $ne: 1 } } }, /not an object/],
    [{ ranges: { colour: { min: 1 } } }, /needs a range field, and "colour" is not one/],
    [{ and: {} }, /needs an array of filters/],
    [nested(40), /limit of 32 levels/],
    [{ and: Array.from({ length: 3000 }, () => ({})) }, /limit of 2,000 clauses/],
  ])('matches nothing and says why (%#)', (query, warning) => {
    expect(colours.query(query)).toMatchObject({ total: 0, items: [] });
    expect(colours.query(query).warnings[0]).toMatch(warning);
    expect(colours.getFacetSummary('colour', query).values).toEqual([]);
    expect(colours.getFacetSummary('colour', { within: query, includeEmpty: true }).values).toEqual(
      [],
    );
  });

  test('skips an unknown operator or sort field', () => {
    const { total, warnings } = colours.query({ equals: {}, sort: [{ field: 'color' }] });
    expect(total).toBe(3);
    expect(warnings).toEqual([
      expect.stringContaining('"equal"'),
      expect.stringContaining('"colour"'),
    ]);
  });

  test('says where a field belongs', () => {
    expect(colours.query({ colour: 'red' }).warnings).toEqual([
      expect.stringContaining('under "equal"'),
    ]);
    expect(colours.query({ isNull: ['qqqqqqq'] }).warnings).toEqual([
      expect.stringMatching(/Choose from.*"colour"/),
    ]);
  });

  test('takes null operators and undefined in a list as absent', () => {
    const result = colours.query({
      ranges: null,
      limit: null,
      equal: { colour: [undefined, 'blue'] },
    });
    expect(idsOf(result)).toEqual([2]);
    expect(Object.keys(result)).toEqual(['items', 'total', 'applied', 'snapshot']);
    expect(Object.keys(result.applied)).toEqual(['equal']);
  });
});
