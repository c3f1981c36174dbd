import { expect, test } from 'vitest';
import { savedBundle, valuesIn } from '../support/bundles.ts';

const rangeOf = async (values, options?) =>
  (await savedBundle(valuesIn('n', values), { ranges: ['n'] })).getRangeSummary('n', options);

test("facet values have the field's type", async () => {
  const items = [
    { ok: true, n: 10, mixed: 5 },
    { ok: false, n: 9, mixed: '5' },
  ];
  const bundle = await savedBundle(items, { equal: ['ok', 'n', 'mixed'] });
  const valuesOf = (field) => bundle.getFacetSummary(field).values.map(({ value }) => value);
  expect(['ok', 'n', 'mixed'].map(valuesOf)).toEqual([[false, true], [9, 10], ['5']]);
});

test('a field that cannot be summarized gives an empty summary and a warning', async () => {
  const bundle = await savedBundle([{ a: 1 }], {});
  expect(bundle.getFacetSummary('a')).toMatchObject({ values: [], warnings: [expect.any(String)] });
  expect(bundle.getRangeSummary('a')).toMatchObject({
    domain: null,
    warnings: [expect.any(String)],
  });
});

test('bins are equal over the domain, and only the last is closed', async () => {
  expect((await rangeOf([0, 5, 10], { bins: 2 })).bins).toEqual([
    { from: 0, to: 5, count: 1 },
    { from: 5, to: 10, count: 2 },
  ]);
  expect((await rangeOf([0, 1])).bins).toHaveLength(30);
});

test('edges are the decimals that a person would write', async () => {
  const { bins } = await rangeOf([0.1, 0.3, 0.9], { bins: 8 });
  expect(bins[2]).toEqual({ from: 0.3, to: 0.4, count: 1 });
});

test('log bins take zero and negative values', async () => {
  const { bins } = await rangeOf([-99, 0, 50, 99], { bins: 4, scale: 'log' });
  expect(bins.map(({ from }) => from)).toEqual([-99, -9, 0, 9]);
  expect(bins.map(({ count }) => count)).toEqual([1, 0, 1, 2]);
});

test('one value gives one bin, and no value gives none', async () => {
  expect((await rangeOf([5, 5])).bins).toEqual([{ from: 5, to: 5, count: 2 }]);
  expect(await rangeOf([null])).toEqual({
    field: 'n',
    domain: null,
    count: 0,
    min: null,
    max: null,
    sum: null,
    mean: null,
    bins: [],
  });
});

test('a domain as wide as the doubles has finite edges', async () => {
  const { bins } = await rangeOf([-1e308, 1e308], { bins: 2 });
  expect(bins.map(({ to }) => to)).toEqual([0, 1e308]);
});

test('too many bins are refused with a warning', async () => {
  expect(await rangeOf([1, 2], { bins: 1e9 })).toMatchObject({
    bins: [],
    warnings: [expect.stringContaining('at most')],
  });
});
