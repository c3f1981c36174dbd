import user from '@testing-library/user-event';
import { expect, it } from 'vitest';
import { FacetToggle } from '../../../src/index.ts';
import { box, totalBecomes, withData } from './option-helpers.ts';
import { renderInShop, shownState } from './shop.tsx';

const flags = withData([{ ok: true }, { ok: true }, { ok: false }, {}], { equal: ['ok'] });

it.each([
  [undefined, 'ok', 2],
  [false, 'ok: No', 1],
  [null, 'ok: No value', 1],
])('turns %s on and off', async (value, label, count) => {
  await renderInShop(<FacetToggle field="ok" value={value} />, flags);
  await user.keyboard('{Tab} ');
  await totalBecomes(count);
  expect(box(`${label} ${count}`)).toBeChecked();
  await user.keyboard(' ');
  expect(shownState()).toEqual({});
});

it("counts what the tick gives in mode 'all'", async () => {
  const toggle = <FacetToggle field="tags" value="sale" label="Sale" mode="all" />;
  await renderInShop(toggle, { defaultState: { containsAll: { tags: ['new'] } } });
  await user.click(box('Sale 1'));
  await totalBecomes(1);
});
