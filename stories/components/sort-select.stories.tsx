import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { SortSelect, useLyraQuery } from 'lyra-react';
import {
  empty,
  expectTotal,
  failed,
  loading,
  LOADING,
  products,
  type Product,
} from '../support/index.ts';

function FirstRows() {
  const { items } = useLyraQuery<Product>({ limit: 3 });
  return (
    <ol>
      {items.map(({ id, name, price }) => (
        <li key={id}>
          {name}: ${price}
        </li>
      ))}
    </ol>
  );
}

const highest = new RegExp(`: \\$${Math.max(...products.map(({ price }) => price))}$`);

const meta = {
  title: 'Components/SortSelect',
  component: SortSelect,
  decorators: [
    (Story) => (
      <>
        <Story />
        <FirstRows />
      </>
    ),
  ],
} satisfies Meta<typeof SortSelect>;
export default meta;
type Story = StoryObj<typeof meta>;

/** With no props and no styles. */
export const Bare: Story = {
  async play({ canvas, userEvent }) {
    await expectTotal(canvas);
    await userEvent.selectOptions(canvas.getByLabelText('Sort by'), 'Price, descending');
    await expect(await canvas.findByText(highest, {}, LOADING)).toBeVisible();
  },
};

/** With `lyra-react/theme.css`. */
export const Themed: Story = { ...Bare, parameters: { theme: true } };

/** Orders of your own, with one key or several. */
export const Custom: Story = {
  parameters: { theme: true },
  render: () => (
    <SortSelect
      label="Show first"
      options={[
        { label: 'Featured', sort: null },
        { label: 'Dearest', sort: { field: 'price', order: 'desc' } },
        {
          label: 'Best rated',
          sort: [
            { field: 'rating', order: 'desc' },
            { field: 'sold', order: 'desc' },
          ],
        },
      ]}
    />
  ),
  async play({ canvas, userEvent }) {
    await userEvent.selectOptions(canvas.getByLabelText('Show first'), 'Dearest');
    await expect(await canvas.findByText(highest, {}, LOADING)).toBeVisible();
  },
};

export const Loading: Story = loading(({ canvas }) =>
  expect(canvas.getAllByRole('option')).toHaveLength(1),
);

export const Empty: Story = empty(({ canvas }) =>
  expect(canvas.getAllByRole('option')).toHaveLength(9),
);

export const Failed: Story = failed(({ canvas }) =>
  expect(canvas.getAllByRole('option')).toHaveLength(1),
);
