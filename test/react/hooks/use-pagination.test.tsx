import { expect, test, vi } from 'vitest';
import { useLyraQuery, useLyraState, usePagination, useSort } from '../../../src/index.ts';
import { renderInShop, settle } from '../support/shop.tsx';

function usePaged() {
  const { items, isLoading } = useLyraQuery({}, { paginate: true });
  const all = useLyraQuery().items.length;
  return {
    ids: items.map(({ id }) => id),
    isLoading,
    all,
    pages: { ...usePagination() },
    ...useLyraState(),
    order: { ...useSort() },
  };
}

test('only a paginated query follows the page, and a turn asks for its rows alone', async () => {
  const view = await renderInShop(usePaged, { pageSize: 4 });
  expect(view.current.pages).toMatchObject({
    page: 1,
    pageCount: 2,
    hasPrevious: false,
    hasNext: true,
  });
  await settle(() => view.current.pages.setPage(2));
  expect(view.current).toMatchObject({ ids: [5, 6], all: 6, state: { page: 2 } });
  expect(view.client.batches.map((batch) => batch.length)).toEqual([3, 1]);
  await view.rerender({ pageSize: 2 });
  expect(view.current).toMatchObject({ ids: [3, 4], pages: { pageCount: 3 } });
});

test('any other change resets the page, unless it names a new one', async () => {
  const view = await renderInShop(usePaged, { pageSize: 2, defaultState: { page: 2 } });
  await settle(() => view.current.setState({ page: 2 }));
  expect(view.current.state).toEqual({ page: 2 });
  await settle(() => view.current.setState({ page: 3, search: 'a' }));
  expect(view.current.state).toEqual({ page: 3, search: 'a' });
  await settle(() => view.current.setState((state) => ({ ...state, search: 'b' })));
  expect(view.current.state).toEqual({ search: 'b' });
});

test('a page past the end shows the last one, never an empty one, and the state stays', async () => {
  const onStateChange = vi.fn();
  const view = await renderInShop(usePaged, {
    pageSize: 4,
    defaultState: { page: 99 },
    onStateChange,
  });
  expect(view.current).toMatchObject({ ids: [5, 6], pages: { page: 2, hasNext: false } });
  expect(view.seen.filter(({ ids, isLoading }) => !isLoading && ids.length === 0)).toEqual([]);
  expect(onStateChange).not.toHaveBeenCalled();
});

test.each([0, -1, NaN, 'x', null])('page %s is the first', async (page) => {
  const view = await renderInShop(usePaged, { pageSize: 2, defaultState: { page } });
  expect(view.current).toMatchObject({ ids: [1, 2], pages: { page: 1 } });
});

test('a page size of 0 is refused', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  await expect(renderInShop(usePaged, { pageSize: 0 })).rejects.toThrow('above 0 as pageSize');
  log.mockRestore();
});

test('a toggled sort rises, falls and ends, each time from the first page', async () => {
  const view = await renderInShop(usePaged, { pageSize: 2, defaultState: { page: 2 } });
  const toggle = () => settle(() => view.current.order.toggle('colour'));
  await toggle();
  expect(view.current).toMatchObject({
    ids: [4, 5],
    order: { sort: [{ field: 'colour', order: 'asc' }] },
  });
  await toggle();
  expect(view.current).toMatchObject({ ids: [1, 2], order: { sort: [{ order: 'desc' }] } });
  await toggle();
  expect(view.current.state).toEqual({});
  await settle(() => view.current.order.setSort({ field: 'price', order: 'desc' }));
  expect(view.current.ids).toEqual([6, 5]);
});
