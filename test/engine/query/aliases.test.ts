import { createBundle, LyraBundle } from 'lyra-react/engine';
import { expect, test, vi } from 'vitest';
import { idsOf, savedBundle, withIds } from '../support/bundles.ts';

const items = withIds([
  { zone_id: 'Z1', zone_name: 'North' },
  { zone_id: 'Z2', zone_name: 'South' },
  { zone_id: 'Z2' },
  { zone_id: 'Z2', zone_name: 'Süd' },
  { zone_id: 'Z3', zone_name: 'South' },
  { zone_id: 'Z4' },
  { zone_id: null },
]);
const config = { datasetId: 'zones', equal: ['zone_id'], aliases: { zone_name: 'zone_id' } };
const bundle = await savedBundle(items, config);

test('the tables are many to many, in order of first use', () => {
  expect(bundle.describe().lookups).toEqual({
    zone_name: {
      aliasToIds: { North: ['Z1'], South: ['Z2', 'Z3'], Süd: ['Z2'] },
      idToAliases: { Z1: ['North'], Z2: ['South', 'Süd'], Z3: ['South'] },
    },
  });
  expect(bundle.getAliasValues('zone_name', 'Z2')).toEqual(['South', 'Süd']);
  expect(bundle.getAliasValues('zone_name', 'constructor')).toEqual([]);
  expect(bundle.getAliasValues('__proto__', 'Z2')).toEqual([]);
});

test('an alias also finds records that lack the label', () => {
  expect(idsOf(bundle.query({ equal: { zone_name: 'South' } }))).toEqual([1, 2, 3, 4]);
  expect(idsOf(bundle.query({ notEqual: { zone_name: 'South' } }))).toEqual([0, 5, 6]);
});

test('an alias and its target are ANDed', () => {
  expect(bundle.query({ equal: { zone_name: 'South', zone_id: 'Z1' } }).total).toBe(0);
  expect(idsOf(bundle.query({ equal: { zone_name: 'South', zone_id: 'Z3' } }))).toEqual([4]);
});

test('a value with no mapping matches and excludes nothing, and onWarning hears of it once', () => {
  const onWarning = vi.fn();
  const loaded = LyraBundle.load(bundle.serialize('binary'), { onWarning });
  expect(loaded.query({ equal: { zone_name: 'south' } })).toMatchObject({
    total: 0,
    warnings: [expect.stringMatching(/No mapping.*Did you mean "South"/)],
  });
  expect(loaded.query({ notEqual: { zone_name: 'south' } }).total).toBe(7);
  expect(onWarning).toHaveBeenCalledOnce();
});

test('arrays of one length pair up by position, and other arrays with each other', async () => {
  const tagged = await savedBundle(
    [
      { ids: [1, 2], names: ['a', 'b'] },
      { ids: 3, names: ['c', 'd'] },
      { ids: [4, 5], names: 'e' },
    ],
    { equal: ['ids'], aliases: { names: 'ids' } },
  );
  expect(tagged.describe().lookups.names.aliasToIds).toEqual({
    a: ['1'],
    b: ['2'],
    c: ['3'],
    d: ['3'],
    e: ['4', '5'],
  });
  expect(tagged.query({ enrichAliases: true }).items.map((item) => item.names)).toEqual([
    ['a', 'b'],
    ['c', 'd'],
    ['e'],
  ]);
});

test('enriching adds nothing for a target that is null, unmapped or not selected', () => {
  const enriched = bundle.query({ enrichAliases: ['zone_name', 'unknown'] }).items;
  expect(enriched[2]).toEqual({ id: 2, zone_id: 'Z2', zone_name: ['South', 'Süd'] });
  expect(enriched.slice(5)).toStrictEqual(items.slice(5));
  expect(bundle.query({ enrichAliases: true, select: ['id'], limit: 1 }).items).toEqual([
    { id: 0 },
  ]);
  expect(bundle.enrichItems(items, ['zone_name'])).toEqual(enriched);
  expect(items[0].zone_name).toBe('North');
});

test('a summary shows labels, finds values by them, and takes the alias as its own filter', () => {
  const options = { label: 'zone_name', equal: { zone_name: 'North' }, excludeOwnFilter: true };
  expect(bundle.getFacetSummary('zone_id', options).values).toStrictEqual([
    { value: 'Z1', count: 1, label: 'North' },
    { value: 'Z2', count: 3, label: 'South' },
    { value: 'Z3', count: 1, label: 'South' },
    { value: 'Z4', count: 1 },
  ]);
  expect(bundle.getFacetSummary('zone_id', { contains: 'SUD' }).values).toEqual([
    { value: 'Z2', count: 3 },
  ]);
});

test.each([
  { aliases: { zone_name: 'zone' } },
  { fields: { zone_name: { kind: 'alias', type: 'string', targetField: 'zone_id' } } },
  { fields: { zone_name: { kind: 'alias', type: 'string' } } },
])('an alias to a missing field rejects (%#)', async (wrong) => {
  await expect(createBundle(items, { ...config, ...wrong })).rejects.toThrow(
    /Alias field "zone_name"/,
  );
});
