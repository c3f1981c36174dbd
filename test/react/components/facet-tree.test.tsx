import user from '@testing-library/user-event';
import { expect, it } from 'vitest';
import { FacetTree } from '../../../src/index.ts';
import { box, button, listBecomes, totalBecomes, withData } from './option-helpers.ts';
import { parts, renderInShop, shownState } from './shop.tsx';

const fields = ['country', 'region', 'city'];
const rows = [
  'FR North Lille',
  'FR South Nice',
  'FR South Pau',
  'IT North Milan',
  'IT North Turin',
];
const places = withData(
  rows.map((row) => row.split(' ')).map(([country, region, city]) => ({ country, region, city })),
  { equal: fields },
);
const lists = (...expected) => listBecomes('facet-tree', expected);
const at = (equal, more) => ({ ...places, defaultState: { equal, ...more } });

it('opens a branch by keyboard, and another branch drops the ticks below', async () => {
  await renderInShop(<FacetTree fields={fields} />, places);
  await user.keyboard('{Tab} ');
  await lists('[x]FR 3', 'North 1', 'South 2', 'IT 2');
  await user.keyboard('{Tab} ');
  await lists('[x]FR 3', '[x]North 1', 'Lille 1', 'South 2', 'IT 2');
  await totalBecomes(1);
  await user.click(box('IT 2'));
  await lists('FR 3', '[x]IT 2', 'North 2');
  expect(shownState()).toEqual({ equal: { country: ['IT'] } });
});

it('goes up by a crumb or by unticking, and keeps the focus', async () => {
  await renderInShop(
    <FacetTree fields={fields} />,
    at({ country: 'FR', region: 'South', city: 'Pau' }),
  );
  expect(parts('facet-tree-crumb').map((crumb) => crumb.textContent)).toEqual([
    'All',
    'FR',
    'South',
    'Pau',
  ]);
  await user.click(box('South 2'));
  await totalBecomes(3);
  expect(button('FR')).toHaveAttribute('aria-current');
  await user.click(button('All'));
  await lists('FR 3', 'IT 2');
  expect(box('FR 3')).toHaveFocus();
});

it('lists a tick past the limit, counts under exclusions, and shows more', async () => {
  const state = at({ country: 'IT' }, { notEqual: { city: 'Milan' } });
  await renderInShop(<FacetTree fields={fields.slice(0, 2)} limit={1} />, state);
  await lists('FR 3', '[x]IT 1', 'North 1');
  await user.click(box('FR 3'));
  await lists('[x]FR 3', 'North 1');
  await user.click(button('Show more'));
  await lists('[x]FR 3', 'North 1', 'South 2', 'IT 1');
});

it('counts what a tick gives when only a lower level is chosen', async () => {
  await renderInShop(<FacetTree fields={fields} />, at({ city: 'Pau' }));
  await user.click(box('IT 2'));
  await totalBecomes(2);
});

it('repeats custom markup on every level', async () => {
  await renderInShop(
    <FacetTree fields={fields}>
      <FacetTree.Items>
        <FacetTree.Item className="mine" />
      </FacetTree.Items>
    </FacetTree>,
    at({ country: 'FR', region: 'North' }),
  );
  expect([...document.querySelectorAll('.mine')].map((item) => item.dataset.depth).join('')).toBe(
    '01210',
  );
});
