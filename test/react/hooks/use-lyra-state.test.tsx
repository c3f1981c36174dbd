import { expect, test } from 'vitest';
import { useLyraState } from '../../../src/react/hooks/use-lyra-state.ts';
import { renderInShop, settle } from '../support/shop.tsx';

const sort = [{ field: 'price' }];
const defaultState = {
  equal: { colour: ['red', 'blue'], gone: 'x' },
  notEqual: { size: null },
  containsAll: { tags: ['a'] },
  ranges: {
    price: [
      { min: 1, max: 1500 },
      { min: 1800, minExclusive: true },
    ],
    day: { max: '2020-01-04' },
  },
  sort,
};
const renderState = (props) =>
  renderInShop(() => ({ ...useLyraState() }), { defaultState, ...props });
const labels = (view) => view.current.active.map(({ label }) => label);

test('labels each choice that applies', async () => {
  const view = await renderState({ fields: { colour: { label: 'Colour' } } });
  expect(labels(view)).toEqual([
    'Colour: red',
    'Colour: blue',
    'size: not No value',
    'tags: a',
    'price: 1 – 1500',
    'price: > 1800',
    'day: ≤ Jan 4, 2020',
  ]);
});

test('each choice removes itself alone', async () => {
  const view = await renderState();
  for (let left = labels(view); left.length > 0; left = left.slice(1)) {
    expect(labels(view)).toEqual(left);
    await settle(view.current.active[0].remove);
  }
  expect(view.current.state).toEqual({ equal: { gone: 'x' }, sort });
});

test('clears one field, or as a click handler all of them, and keeps the sort', async () => {
  const view = await renderState();
  await settle(() => view.current.clear('colour'));
  expect(view.current.state.equal).toEqual({ gone: 'x' });
  await settle(() => view.current.clear(new MouseEvent('click')));
  expect(view.current.state).toEqual({ sort });
});

test('filter gives the matches of the choices within the scope', async () => {
  const view = await renderState({ scope: { equal: { ok: true } } });
  const { items } = await view.client.query(view.current.filter);
  expect(items.map(({ id }) => id)).toEqual([1, 4]);
});
