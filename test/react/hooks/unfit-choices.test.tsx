import { expect, test } from 'vitest';
import {
  useFacetSummary,
  useLyraQuery,
  useLyraState,
  useRangeSummary,
} from '../../../src/index.ts';
import { stateFromSearchParams } from '../../../src/state/index.ts';
import { createTestClient, listed, renderInShop, settle } from '../support/shop.tsx';

function usePage(range = 'price') {
  const { total, warnings } = useLyraQuery();
  const { active, state } = useLyraState();
  const chips = active.map(({ label }) => label);
  return {
    total,
    warnings,
    chips,
    state,
    size: useFacetSummary('size'),
    range: useRangeSummary(range).value,
  };
}

test.each([
  'is.size=2x',
  'is.size=',
  'not.size=true',
  'all.size=big',
  'is.ok=1',
  'is.day=soon',
  'range.price=2020-01-01..',
  'range.price=5.._0x10',
  'range.day=2020-02-30..',
  'range.day=.._room 1',
])('the part %s of a link is ignored, and the rest applies', async (part) => {
  const defaultState = stateFromSearchParams(`${part}&is.colour=red`);
  const view = await renderInShop(usePage, { defaultState });
  expect(view.current).toMatchObject({
    total: 3,
    warnings: [],
    chips: ['colour: red'],
    range: { min: null, max: null },
    state: defaultState,
  });
  expect(listed(view.current.size)).toEqual(['1 1', '2 2']);
});

test('of the values of one field, those of its type apply, also one that no record has', async () => {
  const defaultState = stateFromSearchParams('is.size=2x&is.size=1&is.size=9');
  const view = await renderInShop(usePage, { defaultState });
  expect(view.current).toMatchObject({ total: 2, chips: ['size: 1', 'size: 9'] });
});

test('a value of another type can be ticked where the facet has such values', async () => {
  const fields = {
    size: { kind: 'facet', type: 'number' },
    price: { kind: 'range', type: 'number' },
  };
  const items = [1, 1, 'n/a'].map((size) => ({ size, price: 1 }));
  const client = await createTestClient(items, { datasetId: 'mixed', fields });
  const view = await renderInShop(usePage, { client });
  await settle(() => view.current.size.toggle('n/a'));
  expect(view.current).toMatchObject({ total: 1, chips: ['size: n/a'] });
  expect(listed(view.current.size)).toEqual(['1 2', '[x]n/a 1']);
});

test.each([
  [{ min: '2020' }, 6, 'day: ≥ Jan 1, 2020'],
  [{ max: '2020/1/2' }, 2, 'day: ≤ Jan 2, 2020'],
  [{ max: '3 January 2020' }, 3, 'day: ≤ Jan 3, 2020'],
])('the dates of %o read as the engine reads them', async (day, total, chip) => {
  const view = await renderInShop(usePage, { args: 'day', defaultState: { ranges: { day } } });
  expect(view.current).toMatchObject({ total, chips: [chip] });
  expect(view.current.range.max).toBe(day.max ? Date.UTC(2020, 0, total + 1) - 1 : null);
});

test('a range of years has no separators, and one of larger amounts has', async () => {
  const price = [{ min: 1955, max: 2020 }, { min: 10_000 }];
  const view = await renderInShop(usePage, { defaultState: { ranges: { price } } });
  expect(view.current.chips).toEqual(['price: 1955 – 2020', 'price: ≥ 10,000']);
});
