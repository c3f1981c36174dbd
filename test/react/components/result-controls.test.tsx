import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { userEvent as user } from '@testing-library/user-event';
import { afterEach, expect, it, vi } from 'vitest';
import {
  ActiveFilters,
  ClearFilters,
  FacetList,
  Pagination,
  ResultCount,
  SortSelect,
} from 'lyra-react';
import { pageWindow } from '../../../src/react/components/pagination/page-window.ts';
import { part, parts, renderInShop, shownState } from './shop.tsx';

afterEach(() => void vi.useRealTimers());

const button = (name) => screen.getByRole('button', { name });
const texts = (elements) => elements.map((element) => element.textContent);
const sort = [{ field: 'price', order: 'desc' }];
const chosen = { equal: { colour: ['red', 'blue'] }, ranges: { price: { min: 5 } }, sort };

it('moves the focus to the next chip, then the one before, then the group', async () => {
  await renderInShop(<ActiveFilters />, { defaultState: chosen });
  await user.keyboard('{Tab}{Tab}{Enter}');
  expect(button('Remove price: ≥ 5')).toHaveFocus();
  await user.keyboard(' ');
  expect(button('Remove colour: red')).toHaveFocus();
  await user.keyboard('{Enter}');
  expect(screen.getByRole('group', { name: 'Active filters' })).toHaveFocus();
  expect(shownState()).toEqual({ sort });
});

it('clears in one change, keeps the sort and keeps the focus', async () => {
  const onStateChange = vi.fn();
  await renderInShop(<ClearFilters />, {
    defaultState: { ...chosen, search: 'a', page: 2 },
    onStateChange,
  });
  await user.keyboard('{Tab}{Enter}{Enter}');
  expect(onStateChange.mock.calls).toEqual([[{ sort }]]);
  expect(button('Clear filters')).toHaveFocus();
  expect(button('Clear filters')).toHaveAttribute('aria-disabled', 'true');
});

it('lists and clears only the given fields', async () => {
  await renderInShop(
    <>
      <ActiveFilters fields={['price']} />
      <ClearFilters fields={['colour']} />
    </>,
    { defaultState: { ...chosen, search: 'a' } },
  );
  expect(texts(parts('active-filters-label'))).toEqual(['price: ≥ 5']);
  await user.click(button('Clear filters'));
  expect(shownState()).toEqual({ ranges: chosen.ranges, search: 'a', sort });
});

it('shows each count at once, and announces only the one that rests', async () => {
  await renderInShop(
    <>
      <ResultCount />
      <FacetList field="colour" />
    </>,
  );
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const wait = (time) => act(() => vi.advanceTimersByTimeAsync(time));
  const seen = () => [
    part('result-count').firstChild.textContent,
    screen.getByRole('status').textContent,
  ];
  const tick = async (name) => {
    fireEvent.click(screen.getByRole('checkbox', { name }));
    await wait(10);
  };
  await wait(1000);
  expect(seen()).toEqual(['6 results', '']);
  await tick(/green/);
  await wait(500);
  expect(seen()).toEqual(['1 result', '']);
  await tick(/red/);
  await wait(500);
  expect(seen()).toEqual(['4 results', '']);
  await wait(300);
  expect(seen()).toEqual(['4 results', '4 results']);
});

it('offers each range field both ways, and no order', async () => {
  await renderInShop(<SortSelect />, { fields: { price: { label: 'Price' } } });
  const select = screen.getByRole('combobox', { name: 'Sort by' });
  expect(screen.getAllByRole('option')).toHaveLength(5);
  await user.selectOptions(select, 'Price, descending');
  expect(shownState()).toEqual({ sort });
  await user.selectOptions(select, 'Default order');
  expect(shownState()).toEqual({});
});

it('shows a current order that it does not offer, but not one on an unknown field', async () => {
  const options = [{ label: 'Newest', sort: { field: 'day', order: 'desc' } }];
  await renderInShop(<SortSelect options={options} />, {
    defaultState: { sort: [{ field: 'nope' }, ...sort] },
  });
  expect(texts(screen.getAllByRole('option'))).toEqual([
    'Default order',
    'Newest',
    'price, descending',
  ]);
  expect(screen.getByRole('combobox')).toHaveDisplayValue('price, descending');
});

it('pages by keyboard, and keeps the focus at the end', async () => {
  await renderInShop(<Pagination />, { pageSize: 2 });
  button('Next page').focus();
  await user.keyboard('{Enter}{Enter}{Enter}');
  expect(shownState()).toEqual({ page: 3 });
  expect(button('Next page')).toHaveFocus();
  expect(button('Next page')).toHaveAttribute('aria-disabled', 'true');
  expect(button('Page 3')).toHaveAttribute('aria-current', 'page');
  await user.click(button('Page 1'));
  expect(shownState()).toEqual({});
});

it('focuses the current page when the focused one goes away', async () => {
  await renderInShop(
    <>
      <Pagination />
      <FacetList field="colour" />
    </>,
    { pageSize: 2 },
  );
  button('Page 3').focus();
  fireEvent.click(screen.getByRole('checkbox', { name: /red/ }));
  await waitFor(() => expect(button('Page 1')).toHaveFocus());
});

it.each([
  [1, 0, []],
  [4, 7, [1, 2, 3, 4, 5, 6, 7]],
  [1, 50, [1, 2, 3, 4, 5, null, 50]],
  [5, 50, [1, null, 4, 5, 6, null, 50]],
  [50, 50, [1, null, 46, 47, 48, 49, 50]],
])('offers for page %i of %i: %j', (page, pageCount, pages) => {
  expect(pageWindow(page, pageCount, 1)).toEqual(pages);
});

it('shows and clears the choices on a facet that is named by its alias', async () => {
  await renderInShop(
    <>
      <ActiveFilters fields={['name']} />
      <ClearFilters fields={['name']} />
    </>,
    {
      items: [{ zone: 'Z1', name: 'North', kind: 'a' }],
      config: { datasetId: 'zones', equal: ['zone', 'kind'], aliases: { name: 'zone' } },
      defaultState: { equal: { zone: ['Z1'], kind: ['a'] } },
    },
  );
  expect(texts(parts('active-filters-label'))).toEqual(['zone: North']);
  await user.click(button('Clear filters'));
  expect(shownState()).toEqual({ equal: { kind: ['a'] } });
});
