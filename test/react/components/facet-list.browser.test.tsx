import { screen, waitFor } from '@testing-library/react';
import user from '@testing-library/user-event';
import { expect, it } from 'vitest';
import { FacetList } from '../../../src/index.ts';
import { part, parts, renderInShop, shownState, shownTotal } from './shop.tsx';

const box = (name) => screen.getByRole('checkbox', { name });
const button = (name) => screen.getByRole('button', { name });
const listed = () => parts('facet-list-option').map((option) => option.textContent.trim());
const totalBecomes = (total) => waitFor(() => expect(shownTotal()).toBe(total));

it('is a named group of checkboxes, which add up and clear', async () => {
  await renderInShop(<FacetList field="colour" />, { fields: { colour: { label: 'Colour' } } });
  expect(screen.getByRole('group', { name: 'Colour' })).toBe(part('facet-list'));
  await user.click(box('red 3'));
  await user.click(box('green 1'));
  await totalBecomes(4);
  expect(listed()).toEqual(['red 3', 'blue 2', 'green 1']);
  expect(parts('facet-list-item').map((item) => 'selected' in item.dataset)).toEqual([
    true,
    false,
    true,
  ]);
  expect(parts('facet-list-item')[1].style.getPropertyValue('--lyra-share')).toBe('0.667');
  await user.click(button('Clear Colour'));
  await totalBecomes(6);
  expect(box('green 1')).toHaveFocus();
});

it("needs every ticked value in mode 'all'", async () => {
  await renderInShop(<FacetList field="tags" mode="all" />);
  await user.click(box('new 3'));
  await user.click(await screen.findByRole('checkbox', { name: 'sale 1' }));
  await totalBecomes(1);
});

it("gives radios in mode 'one', and two lists of a field agree", async () => {
  const list = <FacetList field="colour" mode="one" />;
  await renderInShop(
    <>
      {list}
      {list}
    </>,
  );
  await user.click(screen.getAllByRole('radio', { name: 'red 3' })[0]);
  await user.keyboard('{ArrowDown}');
  await totalBecomes(2);
  expect(screen.getAllByRole('radio', { checked: true }).map(({ value }) => value)).toEqual([
    'blue',
    'blue',
  ]);
});

it('shows more and less, and keeps a ticked value listed', async () => {
  await renderInShop(<FacetList field="colour" limit={1} showMoreStep={1} />);
  await user.click(button('Show more'));
  await waitFor(() => expect(listed()).toEqual(['red 3', 'blue 2']));
  await user.click(button('Show more'));
  await user.click(await screen.findByRole('checkbox', { name: 'green 1' }));
  await user.click(button('Show less'));
  await waitFor(() => expect(listed()).toEqual(['red 3', 'green 1']));
  expect(button('Show more')).toHaveFocus();
});

it('offers more when a ticked value with no matches takes up a line', async () => {
  const defaultState = { equal: { size: ['S'], colour: ['blue'] } };
  await renderInShop(<FacetList field="colour" limit={1} />, { defaultState });
  expect(listed()).toEqual(['green 1', 'blue 0']);
  expect(button('Show more')).toBeVisible();
});

it('excludes a value and lets it back in', async () => {
  await renderInShop(<FacetList field="colour" excludable />);
  await user.click(button('Exclude blue'));
  await totalBecomes(4);
  expect(button('Exclude blue')).toHaveAttribute('aria-pressed', 'true');
  await user.click(button('Exclude blue'));
  await totalBecomes(6);
});

it('keeps the focus on a value when the list reorders', async () => {
  const { rerender } = await renderInShop(<FacetList field="colour" />);
  await user.tab();
  rerender(<FacetList field="colour" sortBy="value" />);
  await waitFor(() => expect(listed()).toEqual(['blue 2', 'green 1', 'red 3']));
  expect(box('red 3')).toHaveFocus();
});

it('moves the focus to a neighbour when an unticked value leaves the list', async () => {
  await renderInShop(<FacetList field="colour" limit={2} />, {
    defaultState: { equal: { colour: 'green' } },
  });
  await user.click(box('green 1'));
  await waitFor(() => expect(box('blue 2')).toHaveFocus());
});

it('keeps its filter when the dialog that holds it closes', async () => {
  const { rerender } = await renderInShop(
    <dialog open>
      <FacetList field="colour" />
    </dialog>,
  );
  await user.click(box('blue 2'));
  rerender(<p>Closed</p>);
  await totalBecomes(2);
  expect(shownState()).toEqual({ equal: { colour: ['blue'] } });
});

it('takes a function of its state', async () => {
  await renderInShop(
    <FacetList field="colour">
      {({ values }) => (
        <ol>
          {values.slice(1).map((value) => (
            <FacetList.Item key={value.label} value={value} />
          ))}
        </ol>
      )}
    </FacetList>,
  );
  await user.click(box('blue 2'));
  await totalBecomes(2);
  expect(listed()).toEqual(['blue 2', 'green 1']);
});

it('shows any value as text', async () => {
  const items = ['<b>x</b>', '__proto__', 'constructor'].map((name) => ({ name }));
  await renderInShop(<FacetList field="name" />, {
    items,
    config: { datasetId: 'odd', equal: ['name'] },
  });
  expect(listed().sort()).toEqual(['<b>x</b> 1', '__proto__ 1', 'constructor 1']);
  await user.click(box('__proto__ 1'));
  await totalBecomes(1);
});

it("says that it is empty, in the app's words", async () => {
  const props = { scope: { equal: { size: [] } }, messages: { noValues: 'Rien' } };
  await renderInShop(<FacetList field="colour" />, props);
  expect(part('facet-list-empty')).toHaveTextContent('Rien');
});

it('names values by their alias, and offers those with no value', async () => {
  const items = [{ zone: 'Z1', name: 'North' }, { zone: 'Z1' }, { zone: 'Z2' }, {}];
  const config = { datasetId: 'zones', equal: ['zone'], aliases: { name: 'zone' } };
  await renderInShop(<FacetList field="zone" limit={2} includeNull />, { items, config });
  expect(listed()).toEqual(['North 2', 'Z2 1', 'No value 1']);
  expect(part('facet-list-show-more')).toBeNull();
  await user.click(box('North 2'));
  await user.click(box('No value 1'));
  await totalBecomes(3);
  expect(shownState()).toEqual({ equal: { zone: ['Z1', null] } });
});
