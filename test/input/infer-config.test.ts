import { createBundle } from 'lyra-react/engine';
import { inferConfig, readRecords } from 'lyra-react/input';
import { expect, test } from 'vitest';

const table = (count, make) => Array.from({ length: count }, (_, i) => make(i));

test('picks what a person would of each kind of column', async () => {
  const records = table(60, (i) => ({
    productId: 100 + i,
    name: `Lamp number ${i}`,
    colour: ['red', 'blue'][i % 2],
    inStock: i % 3 === 0,
    stars: 1 + (i % 5),
    price: i * 1.5,
    refund: i % 20 ? 0 : i * 100,
    shop_id: 1000 * (i % 15),
    added: `2024-01-${10 + (i % 20)}`,
    tags: ['new', 'sale'].slice(i % 3),
    maker: { country: ['NO', 'SE'][i % 2] },
    link: `https://example.com/${i}`,
    same: 'x',
    parts: [{ n: i }],
  }));
  const config = inferConfig(records, { datasetId: 'lamps' });
  expect(config).toEqual({
    datasetId: 'lamps',
    id: 'productId',
    equal: ['colour', 'inStock', 'stars', 'shop_id', 'tags', 'maker.country'],
    ranges: ['price', 'refund', 'added'],
    search: ['name'],
  });
  expect((await createBundle(records, config)).query({ search: '59' }).total).toBe(1);
});

test('an id must tell every record apart', () => {
  expect(inferConfig([{ id: 1 }, { id: 1 }]).id).toBeUndefined();
  expect(inferConfig([{ id: 1 }, {}]).id).toBeUndefined();
});

test('one late value that is no date keeps a column from being a range', () => {
  const days = table(6000, (i) => ({ day: new Date(i * 86_400_000).toISOString() }));
  expect(inferConfig(days).ranges).toEqual(['day']);
  expect(inferConfig([...days, { day: 'soon' }]).ranges).toEqual([]);
});

test('what is given stays, and is not used twice', () => {
  const records = table(40, (i) => ({ stars: i % 5, price: i }));
  expect(inferConfig(records, { ranges: ['stars'] })).toEqual({
    datasetId: 'data',
    equal: [],
    ranges: ['stars'],
  });
});

test.each([
  ['airports.csv', { id: 'iata', equal: ['state', 'country'], ranges: ['latitude', 'longitude'] }],
  ['cars.json', { equal: ['Cylinders', 'Origin'], search: ['Name'] }],
  ['stocks.csv', { equal: ['symbol'], ranges: ['date', 'price'] }],
])('%s of vega-datasets', async (file, expected) => {
  const records = await readRecords(`node_modules/vega-datasets/data/${file}`);
  expect(inferConfig(records)).toMatchObject(expected);
});
