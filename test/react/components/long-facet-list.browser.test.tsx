import { screen, waitFor } from '@testing-library/react';
import { expect, it } from 'vitest';
import { userEvent } from 'vitest/browser';
import { FacetList } from '../../../src/index.ts';
import { box, totalBecomes, withData } from './option-helpers.ts';
import { nextFrames, withoutAct } from './real-input.ts';
import { part, parts, renderInShop } from './shop.tsx';

withoutAct();

function expectInView(element) {
  const list = part('facet-list-items').getBoundingClientRect();
  const { top, bottom } = element.getBoundingClientRect();
  expect(top).toBeGreaterThanOrEqual(list.top - 1);
  expect(bottom).toBeLessThanOrEqual(list.bottom + 1);
}

it('reaches, ticks and searches 100,000 values with few of them in the page', async () => {
  const records = Array.from({ length: 100_000 }, (_, index) => ({ code: `v${100_000 + index}` }));
  await renderInShop(
    <FacetList field="code" limit={Infinity} searchable />,
    withData(records, { equal: ['code'] }),
  );
  box('v100000 1').focus();
  await userEvent.keyboard('{End}');
  await waitFor(() => expectInView(box('v199999 1')), { timeout: 10_000 });
  expect(box('v199999 1')).toHaveFocus();
  expect(box('v199999 1').closest('li')).toHaveAttribute('aria-posinset', '100000');
  expect(parts('facet-list-item').length).toBeLessThan(60);
  await userEvent.keyboard(' ');
  await totalBecomes(1);

  await userEvent.keyboard('{Home}');
  await waitFor(() => expectInView(box('v100000 1')), { timeout: 10_000 });
  for (let presses = 0; presses < 30; presses++) await userEvent.keyboard('{Tab}');
  expect(box('v100030 1')).toHaveFocus();
  await nextFrames();
  part('facet-list-items').scrollTop = 500_000;
  await waitFor(() => expect(screen.queryByRole('checkbox', { name: 'v100029 1' })).toBeNull());
  expect(box('v100030 1')).toHaveFocus();

  await userEvent.fill(screen.getByRole('searchbox'), 'V150');
  await waitFor(() => expectInView(box('v150000 1')), { timeout: 10_000 });
}, 60_000);
