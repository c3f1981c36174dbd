import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { ResultList } from 'lyra-react';
import { products, type Product } from '../support/products.ts';
import { LOADING } from '../support/total.tsx';
import { withProducts } from '../support/with-products.tsx';

const meta = {
  title: 'Components/ResultList',
  component: ResultList<Product>,
  decorators: [withProducts],
  args: { style: { height: 320, border: '1px solid #ccc' } },
} satisfies Meta<typeof ResultList<Product>>;
export default meta;
type Story = StoryObj<typeof meta>;

/** Only the rows near the viewport exist. End goes to the last. */
export const Default: Story = {
  render: (args) => (
    <ResultList<Product> {...args} estimateSize={20}>
      {(product) => product.name}
    </ResultList>
  ),
  async play({ canvas, userEvent }) {
    (await canvas.findByRole('list', {}, LOADING)).focus();
    await userEvent.keyboard('{End}');
    await canvas.findByText(products.at(-1)!.name);
    await expect(canvas.getAllByRole('listitem').length).toBeLessThan(40);
  },
};

/** Rows are measured, so each may have its own height. */
export const MeasuredRows: Story = {
  render: (args) => (
    <ResultList<Product> {...args} estimateSize={64}>
      {({ name, tags }) => (
        <div style={{ padding: 8, borderBottom: '1px solid #eee' }}>
          <strong>{name}</strong>
          {tags.map((tag) => (
            <div key={tag}>{tag}</div>
          ))}
        </div>
      )}
    </ResultList>
  ),
  async play({ canvas }) {
    const rows = await canvas.findAllByRole('listitem', {}, LOADING);
    await expect(new Set(rows.map((row) => row.offsetHeight)).size).toBeGreaterThan(1);
  },
};

/** Parts as children, with rows of a fixed height and a query of the list's own. */
export const FromParts: Story = {
  render: (args) => (
    <ResultList<Product>
      {...args}
      itemSize={36}
      query={{ sort: [{ field: 'price', order: 'desc' }] }}
    >
      <ResultList.Items>
        <ResultList.Item<Product>
          style={({ index }) => ({ padding: 8, background: index % 2 ? '#f4f4f5' : '#fff' })}
        >
          {({ name, price }) => `$${price} · ${name}`}
        </ResultList.Item>
        <ResultList.Placeholder style={{ padding: 8 }}>Loading…</ResultList.Placeholder>
      </ResultList.Items>
      <ResultList.Empty>No product matches.</ResultList.Empty>
    </ResultList>
  ),
  async play({ canvas }) {
    const [first] = await canvas.findAllByRole('listitem', {}, LOADING);
    await expect(first).toHaveTextContent(`$${Math.max(...products.map(({ price }) => price))} `);
  },
};

/** When nothing matches. */
export const Empty: Story = {
  parameters: { lyra: { defaultState: { ranges: { price: { max: 0 } } } } },
  async play({ canvas }) {
    await expect(await canvas.findByText('No results', {}, LOADING)).toBeVisible();
  },
};
