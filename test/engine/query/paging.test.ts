import { expect, test } from 'vitest';
import { idsOf, savedBundle, valuesIn, withIds } from '../support/bundles.ts';

const names = await savedBundle(valuesIn('name', ['Zebra', 'ábaco', 'mango']), {});

test.each([
  [{ limit: 1.5 }, [0]],
  [{ limit: -1 }, []],
  [{ limit: 1e300 }, [0, 1, 2]],
  [{ limit: '2' }, [0, 1]],
  [{ offset: -1 }, [0, 1, 2]],
  [{ offset: NaN }, [0, 1, 2]],
  [{ offset: 1.9 }, [1, 2]],
  [{ offset: Infinity }, []],
])('pages with %o', (query, ids) => {
  expect(idsOf(names.query(query))).toEqual(ids);
  expect(names.query(query).total).toBe(3);
});

test('strings sort as a person expects', () => {
  expect(idsOf(names.query({ sort: [{ field: 'name' }] }))).toEqual([1, 2, 0]);
});

test.each(['asc', 'desc'])('a record with no value comes last, %s', async (order) => {
  const bundle = await savedBundle(withIds([{}, { date: 1 }]), { ranges: ['date'] });
  expect(idsOf(bundle.query({ sort: [{ field: 'date', order }] }))).toEqual([1, 0]);
});

test('select gives the named properties and paths, and leaves absent ones out', async () => {
  const item = { id: 1, a: null, by: { name: 'n', age: 3 }, parts: [{ sku: 1, qty: 2 }], 'x.y': 5 };
  const bundle = await savedBundle([item], {});
  expect(
    bundle.query({ select: ['a', 'gone', 'by.name', 'parts.sku', 'x.y'] }).items,
  ).toStrictEqual([{ a: null, 'x.y': 5, by: { name: 'n' }, parts: [{ sku: 1 }] }]);
});
