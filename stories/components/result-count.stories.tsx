import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { FacetList, ResultCount } from 'lyra-react';
import { empty, failed, loading, LOADING, products } from '../support/index.ts';

const meta = {
  title: 'Components/ResultCount',
  component: ResultCount,
  decorators: [
    (Story) => (
      <>
        <Story />
        <FacetList field="department" />
      </>
    ),
  ],
} satisfies Meta<typeof ResultCount>;
export default meta;
type Story = StoryObj<typeof meta>;

/** With no props and no styles. */
export const Bare: Story = {
  async play({ canvas, userEvent }) {
    await canvas.findByText('600 results', {}, LOADING);
    await userEvent.click(canvas.getByRole('checkbox', { name: /Decor/ }));
    const total = products.filter(({ department }) => department === 'Decor').length;
    await expect(
      await canvas.findByText(`${total} results`, { selector: 'output' }, LOADING),
    ).toBeInTheDocument();
  },
};

/** With `lyra-react/theme.css`. */
export const Themed: Story = { ...Bare, parameters: { theme: true } };

/** A function of the count. */
export const Custom: Story = {
  parameters: { theme: true },
  render: () => (
    <ResultCount>
      {({ formattedTotal, isLoading }) =>
        isLoading ? 'Counting…' : <strong>{formattedTotal} in the shop</strong>
      }
    </ResultCount>
  ),
  async play({ canvas }) {
    await expect(await canvas.findByText('600 in the shop', {}, LOADING)).toBeVisible();
  },
};

export const Loading: Story = loading(({ canvas }) =>
  expect(canvas.queryByText(/results/)).toBeNull(),
);

export const Empty: Story = empty(({ canvas }) =>
  expect(canvas.getByText('0 results')).toBeVisible(),
);

export const Failed: Story = failed(({ canvas }) =>
  expect(canvas.queryByText(/results/)).toBeNull(),
);
