import { expect, test } from 'vitest';
import { useFacetSummary, useLyraQuery, useLyraState } from '../../../src/index.ts';
import { createTestClient, listed, renderInShop, settle } from '../support/shop.tsx';

const items = [
  { zone: 1, name: 'North', code: 'N', kind: 'a' },
  { zone: 1, kind: 'a' },
  { zone: 2, name: 'South', code: 'S', kind: 'b' },
  { zone: 3, name: 'South', code: 'SE', kind: 'b' },
  { zone: 4, kind: 'b' },
];
const config = {
  datasetId: 'zones',
  equal: ['zone', 'kind'],
  aliases: { name: 'zone', code: 'zone' },
};

async function renderZones(options, props, field = 'zone') {
  const useZones = () => {
    const { state, active } = useLyraState();
    const chips = active.map(({ label }) => label);
    return {
      ...useFacetSummary(field, options),
      total: useLyraQuery().total,
      state,
      active,
      chips,
    };
  };
  return renderInShop(useZones, { client: await createTestClient(items, config), ...props });
}

test('a facet and its chips read by its first alias, and the state holds the ids', async () => {
  const view = await renderZones();
  await settle(() => view.current.select([1, 4]));
  expect(listed(view.current)).toEqual(['[x]North 2', 'South 1', 'South 1', '[x]4 1']);
  expect(view.current.chips).toEqual(['zone: North', 'zone: 4']);
  expect(view.current.state).toEqual({ equal: { zone: [1, 4] } });
});

test.each([
  ['code', ['N 2', 'S 1', 'SE 1', '4 1']],
  [false, ['1 2', '2 1', '3 1', '4 1']],
])('label: %s picks the alias', async (label, expected) => {
  expect(listed((await renderZones({ label })).current)).toEqual(expected);
});

test("the app's format wins over the alias", async () => {
  const fields = { zone: { format: (id) => `#${id}` } };
  const view = await renderZones({ limit: 1 }, { fields, defaultState: { equal: { zone: 1 } } });
  expect([listed(view.current), view.current.chips]).toEqual([['[x]#1 2'], ['zone: #1']]);
});

test('a ticked value with no matches keeps its label', async () => {
  const view = await renderZones({}, { defaultState: { equal: { zone: '1', kind: 'b' } } });
  expect(listed(view.current).at(-1)).toBe('[x]North 0');
});

test('contains finds labels, and a ticked value stays listed with its count', async () => {
  const view = await renderZones({ contains: 'sou' }, { defaultState: { equal: { zone: 1 } } });
  expect(listed(view.current)).toEqual(['South 1', 'South 1', '[x]North 2']);
});

test('a choice on an alias filters, shows as ticks, and goes with its chip', async () => {
  const view = await renderZones({}, { defaultState: { equal: { name: 'South' } } });
  expect(view.current).toMatchObject({ total: 2, chips: ['name: South'] });
  expect(listed(view.current)).toEqual(['North 2', '[x]South 1', '[x]South 1', '4 1']);
  await settle(() => view.current.active[0].remove());
  expect(view.current.total).toBe(5);
});

test('a tick beside a choice on an alias adds as many records as its count says', async () => {
  const defaultState = { equal: { name: 'South' }, notEqual: { code: 'SE' } };
  const view = await renderZones({}, { defaultState });
  expect(view.current.total).toBe(1);
  await settle(() => view.current.toggle(1));
  expect(view.current.total).toBe(3);
  expect(view.current.state).toEqual({ equal: { zone: [2, 3, 1] }, notEqual: { zone: [3] } });
});

test("an alias as the field lists its target's values", async () => {
  const view = await renderZones({}, {}, 'code');
  await settle(() => view.current.toggle(3));
  expect(listed(view.current)).toEqual(['N 2', 'S 1', '[x]SE 1', '4 1']);
  expect(view.current.total).toBe(1);
});

test.each(['zone', 'name'])(
  'clearing %s clears the facet under each of its names',
  async (field) => {
    const view = await renderInShop(useLyraState, {
      client: await createTestClient(items, config),
      defaultState: { equal: { zone: [2], code: ['S'], kind: ['b'] } },
    });
    await settle(() => view.current.clear(field));
    expect(view.current.state).toEqual({ equal: { kind: ['b'] } });
  },
);
