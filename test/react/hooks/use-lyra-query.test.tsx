import { expect, test } from 'vitest';
import { useLyraQuery } from '../../../src/react/hooks/use-lyra-query.ts';
import { createTestClient, renderInShop } from '../support/shop.tsx';

const defaultState = { equal: { colour: 'red' }, sort: [{ field: 'price', order: 'desc' }] };

async function idsOf(query, options, props) {
  const view = await renderInShop(() => ({ ...useLyraQuery(query, options) }), {
    defaultState,
    ...props,
  });
  return view.current.items.map(({ id }) => id);
}

test('follows the choices and their sort', async () => {
  expect(await idsOf()).toEqual([3, 2, 1]);
});

test('ANDs its own filter, also on the same field, and its own sort wins', async () => {
  expect(await idsOf({ equal: { colour: 'blue' } })).toEqual([]);
  expect(await idsOf({ and: [{ equal: { ok: true } }], sort: [{ field: 'id' }] })).toEqual([1, 3]);
});

test('ignoreState leaves out the choices but not the scope', async () => {
  const scope = { equal: { ok: true } };
  expect(await idsOf({}, { ignoreState: true }, { scope })).toEqual([1, 3, 4]);
});

test('gives 50 rows unless told otherwise', async () => {
  const items = Array.from({ length: 60 }, (_, id) => ({ id }));
  const client = await createTestClient(items, { datasetId: 'many', ranges: ['id'] });
  expect(await idsOf({ limit: undefined }, {}, { client })).toHaveLength(50);
  expect(await idsOf({ limit: Infinity }, {}, { client })).toHaveLength(60);
});

test('gives selected properties and facet counts', async () => {
  const query = { select: ['id'], limit: 1, includeFacetCounts: true };
  const { current } = await renderInShop(() => ({ ...useLyraQuery(query) }), { defaultState });
  expect(current.items).toEqual([{ id: 3 }]);
  expect(current.facets.colour).toEqual({ red: 3 });
});

test('asks nothing and holds nothing while disabled', async () => {
  const view = await renderInShop((enabled) => ({ ...useLyraQuery({}, { enabled }) }), {
    args: false,
  });
  expect(view.client.batches).toEqual([]);
  await view.rerender({ args: true });
  expect(view.current.total).toBe(6);
  await view.rerender({ args: false });
  expect(view.current).toMatchObject({ items: [], total: 0, isLoading: false, isStale: false });
});
