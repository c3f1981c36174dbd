import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { ResultList } from 'lyra-react';
import { empty, failed, loading, LOADING, products, type Product } from '../support/index.ts';

const meta = {
  title: 'Components/ResultList',
  component: ResultList<Product>,
  args: { style: { height: 280 }, estimateSize: 20, children: (product: Product) => product.name },
} satisfies Meta<typeof ResultList<Product>>;
export default meta;
type Story = StoryObj<typeof meta>;

/** Only the rows near the viewport exist. End goes to the last. */
export const Bare: Story = {
  async play({ canvas, userEvent }) {
    (await canvas.findByRole('list', {}, LOADING)).focus();
    await userEvent.keyboard('{End}');
    await canvas.findByText(products.at(-1)!.name, {}, LOADING);
    await expect(canvas.getAllByRole('listitem').length).toBeLessThan(40);
  },
};

/** The same markup after `import 'lyra-react/theme.css'`. */
export const Themed: Story = { ...Bare, parameters: { theme: true } };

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
export const Custom: Story = {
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

export const Loading: Story = loading(({ canvas }) =>
  expect(canvas.getByLabelText('Results')).toHaveAttribute('aria-busy', 'true'),
);

export const Empty: Story = empty(({ canvas }) =>
  expect(canvas.getByText('No results')).toBeVisible(),
);

export const Failed: Story = failed(async ({ canvas }) => {
  await expect(await canvas.findByRole('button', { name: 'Try again' })).toBeVisible();
  await expect(canvas.queryByText('No results')).toBeNull();
});
