import { screen } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { ResultList } from '../../../src/index.ts';
import { withRows } from './numbered-client.ts';
import { part, renderInShop } from './shop.tsx';

const texts = () => screen.getAllByRole('listitem').map((row) => row.textContent);

it('renders the first rows where everything is 0 px tall', async () => {
  await renderInShop(
    <ResultList>{({ id }, { index }) => `${id} at ${index}`}</ResultList>,
    withRows(1000),
  );
  expect(screen.getByRole('list', { name: 'Results' })).toBe(part('result-list'));
  expect(texts()).toEqual(Array.from({ length: 17 }, (_, index) => `${index} at ${index}`));
});

it("shows a record's values by default, under its own query and the user's choices", async () => {
  const query = { select: ['size', 'price'], sort: [{ field: 'price', order: 'desc' }] };
  await renderInShop(<ResultList query={query} />, { defaultState: { equal: { colour: 'red' } } });
  expect(texts()).toEqual(['M · 180', 'M · 50', 'S · 12']);
});

it('says that nothing matches, outside any list role', async () => {
  await renderInShop(<ResultList />, withRows(0));
  expect(screen.getByRole('group', { name: 'Results' })).toHaveTextContent('No results');
});

it("does not hand one record's row to another", async () => {
  const list = (colour) => (
    <ResultList query={{ equal: { colour } }}>{({ id }) => `no. ${id}`}</ResultList>
  );
  const { rerender } = await renderInShop(list('red'));
  const first = screen.getByText('no. 1');
  rerender(list('blue'));
  expect(await screen.findByText('no. 4')).not.toBe(first);
});

it.each([0, NaN, '40px'])('refuses a row height of %s', async (size) => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  await expect(renderInShop(<ResultList estimateSize={size} />)).rejects.toThrow(
    'Pass a number above 0',
  );
  logged.mockRestore();
});
