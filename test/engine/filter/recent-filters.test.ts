import { createBundle } from 'lyra-react/engine';
import { expect, test } from 'vitest';

const items = [
  { id: 1, size: 'S', day: '2025-01-01', price: 1 },
  { id: 2, size: 'M', day: '2025-01-02', price: 2 },
  { id: 3, size: 'M', day: '2025-01-03', price: 3 },
];
const open = () =>
  createBundle(items, { datasetId: 'shirts', equal: ['size'], ranges: ['day', 'price'] });

test('a filter that is changed in place is read again', async () => {
  const bundle = await open();
  const query = { equal: { size: ['S'] }, ranges: { day: { min: new Date('2025-01-01') } } };
  expect(bundle.query({ equal: query.equal }).total).toBe(1);
  query.equal.size.push('M');
  expect(bundle.query({ equal: query.equal }).total).toBe(3);
  expect(bundle.query(query).total).toBe(3);
  query.ranges.day.min.setUTCDate(3);
  expect(bundle.query(query).total).toBe(1);
});

test('filters that differ only in an operator, a key or a bound are told apart', async () => {
  const bundle = await open();
  const totals = [
    { equal: { size: 'M' } },
    { notEqual: { size: 'M' } },
    { ranges: { price: { min: 3 } } },
    { ranges: { price: { max: 3 } } },
    { ranges: { price: { min: Infinity } } },
    { ranges: { price: { min: NaN } } },
  ].map((filter) => bundle.query(filter).total);
  expect(totals).toEqual([2, 1, 1, 3, 0, 3]);
});

test('a repeated filter repeats its warnings, and a refusal does not outlive its call', async () => {
  const bundle = await open();
  const filter = { not: { equal: { size: 'S' } } };
  const refused = bundle.getFacetSummary('size', { ...filter, within: { equal: { colour: 1 } } });
  expect(refused.values).toEqual([]);
  expect(bundle.query(filter).total).toBe(2);
  expect(bundle.query({ ...filter, limt: 1 }).warnings).toEqual([expect.stringContaining('limt')]);
  for (let i = 0; i < 2; i++)
    expect(bundle.query({ equal: { sise: 'S' } }).warnings).toHaveLength(1);
});
