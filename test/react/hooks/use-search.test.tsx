import { expect, it } from 'vitest';
import {
  useFacetSummary,
  useLyraQuery,
  useLyraState,
  useRangeSummary,
  useSearch,
} from '../../../src/index.ts';
import { searchable } from '../components/search-shop.ts';
import { createTestClient, listed, renderInShop, settle } from '../support/shop.tsx';

const useAll = (query) => ({
  box: { ...useSearch() },
  rows: { ...useLyraQuery(query) },
  colours: { ...useFacetSummary('colour') },
  prices: { ...useRangeSummary('price', { bins: 2 }) },
  choices: { ...useLyraState() },
});
const open = async (props) =>
  renderInShop(useAll, {
    client: await createTestClient(searchable.items, searchable.config),
    ...props,
  });
const ids = (view) => view.current.rows.items.map(({ id }) => id);

it('narrows rows, counts and histograms in one round trip, best first unless sorted', async () => {
  const view = await open();
  const before = view.client.batches.length;
  await settle(() => view.current.box.setSearch('teap'));
  expect(view.client.batches).toHaveLength(before + 1);
  expect(ids(view)).toEqual([2, 1]);
  expect(view.current.rows.matches.map(({ words }) => words)).toEqual([['Teapot'], ['Teapot']]);
  expect(listed(view.current.colours)).toEqual(['blue 1', 'red 1']);
  expect(view.current.prices.bins.map(({ count }) => count)).toEqual([2, 0]);

  await settle(() =>
    view.current.choices.setState((state) => ({ ...state, sort: [{ field: 'price' }] })),
  );
  expect(ids(view)).toEqual([1, 2]);
});

it("ANDs a query's own search with the state's, and matches the words of both", async () => {
  const view = await open({ args: { search: 'handle' }, defaultState: { search: 'teapot' } });
  expect(ids(view)).toEqual([1]);
  expect(view.current.rows.matches[0].words.toSorted()).toEqual(['Teapot', 'handle']);
  await view.rerender({ args: { search: { text: 'mug handle', combineWith: 'OR' } } });
  expect(ids(view)).toEqual([1]);
  await view.rerender({ args: { search: ' ' } });
  expect(ids(view)).toEqual([2, 1]);
});

it('is among the active choices, and is removed and cleared as they are', async () => {
  const view = await open({ defaultState: { search: 'mug ', equal: { colour: ['red'] } } });
  const { active, filter } = view.current.choices;
  expect(active.map(({ label }) => label)).toEqual(['Search: mug', 'colour: red']);
  expect((await view.client.query(filter)).total).toBe(1);
  await settle(active[0].remove);
  expect(view.current.choices.state).toEqual({ equal: { colour: ['red'] } });
  await settle(() => view.current.box.setSearch('mug'));
  await settle(() => view.current.choices.clear());
  expect([view.current.choices.state, view.current.box.search]).toEqual([{}, '']);
});

it.each(['  ', 5, null])('takes %j as no search', async (search) => {
  const view = await open({ defaultState: { search } });
  expect(ids(view)).toEqual([1, 2, 3, 4]);
  expect([view.current.choices.active, view.current.rows.matches]).toEqual([[], undefined]);
});

it('stays in the state and out of requests where the bundle has no search', async () => {
  const view = await renderInShop(useAll, { defaultState: { search: 'mug' } });
  expect(JSON.stringify(view.client.batches)).not.toContain('mug');
  expect(view.current.box).toMatchObject({ search: 'mug', isSearchable: false, isLoading: false });
  expect([view.current.rows.total, view.current.choices.active]).toEqual([6, []]);
});
