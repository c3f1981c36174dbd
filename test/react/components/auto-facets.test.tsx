import { render, screen, waitFor } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import {
  AutoFacets,
  FacetList,
  FacetToggle,
  FacetTree,
  LyraProvider,
  RangeBuckets,
} from '../../../src/index.ts';
import { createTestClient, settle } from '../support/shop.tsx';
import { withData } from './option-helpers.ts';
import { part, renderInShop } from './shop.tsx';

const table = withData(
  Array.from({ length: 40 }, (_, id) => ({
    id,
    flag: id % 2 ? true : null,
    ok: id < 9,
    name: `n${id}`,
    stars: id % 5,
    age: id,
    sold: Math.round(1.4 ** id),
    day: new Date(Date.UTC(2020, 0, 1 + id)),
    blank: null,
  })),
  {
    equal: ['flag', 'ok', 'name', 'stars', 'age', 'blank'],
    ranges: ['stars', 'age', 'sold', 'day'],
  },
);

it('chooses a control that fits each field', async () => {
  const draw = vi.fn(() => null);
  await renderInShop(<AutoFacets>{draw}</AutoFacets>, table);
  const { controls } = draw.mock.lastCall[0];
  const chosen = controls.map(({ field, kind, props }) => [field, { kind, ...props }]);
  expect(Object.fromEntries(chosen)).toMatchObject({
    flag: { kind: 'toggle' },
    ok: { kind: 'list', searchable: false },
    name: { kind: 'list', searchable: true, sortBy: 'count' },
    stars: { kind: 'list', sortBy: 'value' },
    age: { kind: 'slider', scale: 'linear' },
    sold: { kind: 'slider', scale: 'log' },
    day: { kind: 'slider', scale: 'linear' },
  });
  expect(controls).toHaveLength(7);
});

it('chooses, orders, leaves out and overrides', async () => {
  const overrides = {
    name: ({ field, props }) => <FacetList field={field} {...props} mode="one" />,
  };
  const fields = ['sold', 'constructor', 'name', 'ok', 'flag'];
  await renderInShop(<AutoFacets fields={fields} omit={['ok']} overrides={overrides} />, table);
  await waitFor(() => expect(screen.getAllByRole('radio')).toHaveLength(10));
  expect(
    [...part('auto-facets').children].map(({ dataset }) => `${dataset.lyra} ${dataset.field}`),
  ).toEqual(['range-slider sold', 'facet-list name', 'facet-toggle flag']);
});

it('makes one round trip for a tick, and renders only the controls whose answer changed', async () => {
  const client = await createTestClient();
  const rendered = new Set();
  const spy = (name) => ({ className: () => void rendered.add(name) });
  const auto = vi.fn(() => null);
  render(
    <LyraProvider client={client}>
      <AutoFacets omit={['ok']} overrides={{ tags: auto }} />
      <FacetToggle field="colour" value="green">
        <FacetToggle.Count {...spy('toggle')} />
      </FacetToggle>
      <FacetTree fields={['colour', 'size']}>
        <FacetTree.Items {...spy('tree')} />
      </FacetTree>
      <RangeBuckets field="price" buckets={[{ max: 20 }]}>
        <RangeBuckets.Items {...spy('low')} />
      </RangeBuckets>
      <RangeBuckets field="price" buckets={[{ min: 21 }]}>
        <RangeBuckets.Items {...spy('high')} />
      </RangeBuckets>
      <RangeBuckets field="day" buckets={[{ min: '2020-01-02', label: 'later' }]} />
    </LyraProvider>,
  );
  await settle();
  await settle();
  client.batches.length = 0;
  rendered.clear();
  auto.mockClear();
  await settle(() => screen.getByRole('checkbox', { name: 'later 5' }).click());
  expect(client.batches).toHaveLength(1);
  expect(rendered).toEqual(new Set(['tree', 'low']));
  expect(auto).not.toHaveBeenCalled();
});
