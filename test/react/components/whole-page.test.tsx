import { fireEvent, render, screen } from '@testing-library/react';
import * as lyra from 'lyra-react';
import { expect, it } from 'vitest';
import { createTestClient, settle } from '../support/shop.tsx';

const CONTROLS = {
  size: [lyra.FacetList, { field: 'size' }],
  tree: [lyra.FacetTree, { fields: ['tags', 'size'] }],
  toggle: [lyra.FacetToggle, { field: 'ok' }],
  slider: [lyra.RangeSlider, { field: 'price' }],
  buckets: [
    lyra.RangeBuckets,
    {
      field: 'price',
      buckets: [
        { min: 0, max: 10 },
        { min: 10, max: 20 },
      ],
    },
  ],
  chips: [lyra.ActiveFilters, {}],
  clear: [lyra.ClearFilters, {}],
  count: [lyra.ResultCount, {}],
  sort: [lyra.SortSelect, {}],
  pages: [lyra.Pagination, {}],
  rows: [lyra.ResultList, {}],
};

async function renderPage(defaultState) {
  const client = await createTestClient();
  const rendered = new Set();
  render(
    <lyra.LyraProvider client={client} defaultState={defaultState} locale="en-US">
      <lyra.FacetList field="colour" />
      {Object.entries(CONTROLS).map(([name, [Control, props]]) => (
        <Control key={name} {...props}>
          {() => void rendered.add(name)}
        </Control>
      ))}
    </lyra.LyraProvider>,
  );
  await settle();
  return {
    async tick(name) {
      const before = client.batches.length;
      rendered.clear();
      await settle(() => fireEvent.click(screen.getByRole('checkbox', { name })));
      return { roundTrips: client.batches.length - before, rendered: [...rendered] };
    },
  };
}

it('answers a tick with twelve controls on the page in one round trip', async () => {
  const { roundTrips, rendered } = await (await renderPage({})).tick(/^blue/);
  expect(roundTrips).toBe(1);
  expect(rendered).toEqual(expect.arrayContaining(['size', 'slider', 'count', 'rows']));
});

it('does not render the controls whose answers stay the same', async () => {
  // Every green record is priced above this, so unticking green changes only the price histogram.
  const state = { equal: { colour: ['red', 'green'] }, ranges: { price: { max: 100 } } };
  const { roundTrips, rendered } = await (await renderPage(state)).tick(/^green/);
  expect(roundTrips).toBe(1);
  // A list goes back to its top on any new state.
  const others = new Set(rendered.filter((name) => name !== 'rows'));
  expect(others).toEqual(new Set(['chips', 'clear', 'slider']));
});
