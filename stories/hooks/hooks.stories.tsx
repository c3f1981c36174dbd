import type { Meta, StoryObj } from '@storybook/react-vite';
import { useFacetSummary, useLyra, useLyraQuery, useLyraState, useRangeSummary } from 'lyra-react';
import { expect } from 'storybook/test';
import type { Product } from '../support/products.ts';
import { withProducts } from '../support/with-products.tsx';

export default { title: 'Hooks/Filters and answers', decorators: [withProducts] } satisfies Meta;

const row = { display: 'flex', flexWrap: 'wrap', gap: 8 } as const;
const whileLoading = { timeout: 30_000 };

function Status() {
  const { status, error, retry, manifest } = useLyra();
  if (error) {
    return (
      <p role="alert">
        {error.message} <button onClick={retry}>Try again</button>
      </p>
    );
  }
  return <p>{manifest ? `Facets: ${manifest.capabilities.facets.join(', ')}` : status}</p>;
}

function Total() {
  const { total, isLoading } = useLyraQuery({ limit: 0 });
  return <p>{isLoading ? 'Loading…' : `${total} products`}</p>;
}

function Categories() {
  const { values, toggle } = useFacetSummary('category', { sortBy: 'count' });
  return (
    <div style={row}>
      {values.map(({ value, label, count, selected }) => (
        <label key={label}>
          <input type="checkbox" checked={selected} onChange={() => toggle(value)} /> {label} (
          {count})
        </label>
      ))}
    </div>
  );
}

function BestSellers() {
  const { items } = useLyraQuery<Product>({ sort: [{ field: 'sold', order: 'desc' }], limit: 5 });
  return (
    <ol>
      {items.map(({ id, name, sold }) => (
        <li key={id}>
          {name}: {sold} sold
        </li>
      ))}
    </ol>
  );
}

function PriceBands() {
  const { bins, value, setValue, clear } = useRangeSummary('price', { bins: 4 });
  return (
    <div style={row}>
      {bins.map(({ from, to, count }, index) => (
        <label key={from}>
          <input
            type="checkbox"
            checked={value.min === from}
            onChange={({ target }) =>
              target.checked
                ? setValue({ min: from, max: to, maxExclusive: index < bins.length - 1 })
                : clear()
            }
          />{' '}
          {from} – {to} ({count})
        </label>
      ))}
    </div>
  );
}

function Chips() {
  const { active, clear } = useLyraState();
  return (
    <div style={row}>
      {active.map(({ key, label, remove }) => (
        <button key={key} onClick={remove} aria-label={`Remove ${label}`}>
          {label} ×
        </button>
      ))}
      <button onClick={clear} disabled={active.length === 0}>
        Clear all
      </button>
    </div>
  );
}

/** Ticks the first box, whose count must become the total. */
const tickFirst: StoryObj['play'] = async ({ canvas, userEvent }) => {
  const [box] = await canvas.findAllByRole('checkbox', {}, whileLoading);
  const count = /\((\d+)\)/.exec(box!.parentElement!.textContent)![1];
  await userEvent.click(box!);
  await expect(await canvas.findByText(`${count} products`, {}, whileLoading)).toBeVisible();
};

/** Where the loading stands, and what the bundle holds. */
export const UseLyra: StoryObj = {
  name: 'useLyra',
  render: () => <Status />,
  play: async ({ canvas }) => {
    await expect(await canvas.findByText(/^Facets: .*brand/, {}, whileLoading)).toBeVisible();
  },
};

/** Bytes that are no bundle. */
export const FailedLoad: StoryObj = {
  name: 'useLyra, after a failed load',
  parameters: { lyra: { items: undefined, config: undefined, src: new Blob(['Not a bundle']) } },
  render: () => <Status />,
  play: async ({ canvas }) => {
    await expect(await canvas.findByRole('alert', {}, whileLoading)).toBeVisible();
  },
};

/** A facet's values with counts. The ticked list still shows what else can be ticked. */
export const UseFacetSummary: StoryObj = {
  name: 'useFacetSummary',
  render: () => (
    <>
      <Categories />
      <Total />
    </>
  ),
  play: tickFirst,
};

/** The bins of a histogram as price bands. */
export const UseRangeSummary: StoryObj = {
  name: 'useRangeSummary',
  render: () => (
    <>
      <PriceBands />
      <Total />
    </>
  ),
  play: tickFirst,
};

/** A query of its own, under the user's choices. */
export const UseLyraQuery: StoryObj = {
  name: 'useLyraQuery',
  render: () => (
    <>
      <Categories />
      <BestSellers />
      <Total />
    </>
  ),
  play: tickFirst,
};

/** The choices as chips that remove themselves. */
export const UseLyraState: StoryObj = {
  name: 'useLyraState',
  parameters: {
    lyra: {
      defaultState: {
        equal: { category: ['Lamps', 'Rugs'], inStock: true },
        ranges: { price: { min: 50, max: 200 }, released: { min: '2023-01-01' } },
      },
    },
  },
  render: () => (
    <>
      <Chips />
      <Total />
    </>
  ),
  play: async ({ canvas, userEvent }) => {
    await canvas.findByText(/products$/, {}, whileLoading);
    await userEvent.click(canvas.getByRole('button', { name: 'Remove Category: Rugs' }));
    await expect(canvas.queryByText(/Rugs/)).toBeNull();
  },
};
