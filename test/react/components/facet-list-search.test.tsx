import { screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { expect, it } from 'vitest';
import { FacetList } from '../../../src/index.ts';
import { box, listBecomes, totalBecomes, withData } from './option-helpers.ts';
import { renderInShop, shownState } from './shop.tsx';

const lists = (...expected) => listBecomes('facet-list', expected);

it('searches alias labels past the limit, blind to case and accents, and keeps ticks', async () => {
  const cities = ['Aarhus', 'Łódź', 'São Paulo'].map((name, code) => ({ code, name }));
  const data = withData(cities, { equal: ['code'], aliases: { name: 'code' } });
  await renderInShop(<FacetList field="code" label="City" limit={1} searchable />, data);
  await user.type(screen.getByRole('searchbox', { name: 'Search City' }), 'LODZ');
  await lists('Łódź 1');
  expect(shownState()).toEqual({});
  await user.keyboard('{Tab} ');
  await user.tripleClick(screen.getByRole('searchbox'));
  await user.keyboard('sao');
  await lists('São Paulo 1', '[x]Łódź 1');
  await user.keyboard('{Escape}');
  await lists('Aarhus 1', '[x]Łódź 1');
});

it.each(['any', 'all'])('tells no value from the text "null" in mode %s', async (mode) => {
  const data = withData([{ tags: ['null'] }, {}, { tags: null }], { equal: ['tags'] });
  await renderInShop(<FacetList field="tags" mode={mode} includeNull />, data);
  await user.click(box('No value 2'));
  await totalBecomes(2);
  await lists('null 1', '[x]No value 2');
});
