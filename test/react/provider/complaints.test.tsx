import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import {
  FacetList,
  Highlight,
  LyraProvider,
  RangeSlider,
  ResultList,
  SortSelect,
} from 'lyra-react';
import { createBundle } from 'lyra-react/engine';
import { afterEach, expect, it, vi } from 'vitest';
import { config, createTestClient, products, settle } from '../support/shop.tsx';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

it('shows and logs a failed load, and tries again from the list', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const bytes = (await createBundle(products, config)).serialize('binary');
  const bodies = ['<!doctype html><html></html>', bytes];
  vi.stubGlobal('fetch', async () => new Response(bodies.shift()));
  render(
    <LyraProvider src="/shop.lyra">
      <ResultList>{({ price }) => `at ${price}`}</ResultList>
    </LyraProvider>,
  );
  expect(await screen.findByRole('alert')).toHaveTextContent('The results could not be loaded.');
  expect(logged.mock.calls).toEqual([[expect.objectContaining({ code: 'INVALID_BUNDLE' })]]);

  await userEvent.click(screen.getByRole('button', { name: 'Try again' }));
  expect(await screen.findByText('at 180')).toBeVisible();
  expect(screen.queryByRole('alert')).toBeNull();
});

async function warningsOf(ui, props = {}) {
  const warned = vi.spyOn(console, 'warn').mockImplementation(() => {});
  render(
    <LyraProvider client={await createTestClient()} {...props}>
      <FacetList field="size" />
      {ui}
    </LyraProvider>,
  );
  await userEvent.click(await screen.findByRole('checkbox', { name: /^2/ }));
  await settle();
  return warned.mock.calls.map(([message]) => message);
}

it.each([
  [<FacetList key={0} field="color" />, {}, /Unknown field "color".*Did you mean "colour"/],
  [<RangeSlider key={0} field="colour" />, {}, /needs a range field.*"ranges"/],
  [<SortSelect key={0} options={[{ sort: { field: 'Price' } }]} />, {}, /"Price" in <SortSelect>/],
  [<ResultList key={0}>{() => <Highlight field="Day" />}</ResultList>, {}, /"Day" in <Highlight>/],
  [null, { fields: { cost: { label: 'Cost' } } }, /"cost" in <LyraProvider fields>/],
])('warns once of a wrong field (%#)', async (ui, props, warning) => {
  expect(await warningsOf(ui, props)).toEqual([expect.stringMatching(warning)]);
});

it('says nothing of right fields, or of an old link', async () => {
  const ui = <ResultList>{() => <Highlight field="size" />}</ResultList>;
  const props = { fields: { price: { label: 'Cost' } }, defaultState: { equal: { gone: ['x'] } } };
  expect(await warningsOf(ui, props)).toEqual([]);
});
