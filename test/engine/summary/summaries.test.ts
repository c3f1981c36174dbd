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
    warnings: [expect.stringContaining('limit of 10,000 bins')],
  });
});

test.each([
  ['day', ['2024-02-29', '2024-03-01', '2024-03-02', '2024-03-03', '2024-03-04', '2024-03-05']],
  ['week', ['2024-02-26', '2024-03-04', '2024-03-11']],
  ['month', ['2024-02-01', '2024-03-01', '2024-04-01']],
  ['year', ['2024-01-01', '2025-01-01']],
])('bins of a %s follow the calendar in UTC', async (unit, edges) => {
  const { bins } = await rangeOf(['2024-02-29T23:00:00Z', '2024-03-04T00:00:00Z'], { bins: unit });
  expect([...bins.map(({ from }) => from), bins.at(-1).to]).toEqual(edges.map(Date.parse));
  expect(bins.at(-1).count).toBe(unit === 'year' ? 2 : 1);
});

test('given edges leave out what lies beyond them', async () => {
  const { bins, count } = await rangeOf([1, 5, 10, 20, 21], { bins: [5, 10, 20] });
  expect([count, ...bins.map((bin) => bin.count)]).toEqual([5, 1, 2]);
});

test.each([[[2, 1]], [[1]], [[1, 'x']], ['fortnight'], ['day']])(
  'bins of %o give a warning',
  async (bins) => {
    expect(await rangeOf([0, 1e300], { bins })).toMatchObject({
      bins: [],
      warnings: [expect.any(String)],
    });
  },
);
