import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { ClearFilters } from 'lyra-react';
import { empty, expectTotal, failed, loading } from '../support/index.ts';

const defaultState = { equal: { brand: ['Alder', 'Birch'] }, ranges: { price: { min: 50 } } };

const meta = {
  title: 'Components/ClearFilters',
  component: ClearFilters,
  parameters: { lyra: { defaultState } },
} satisfies Meta<typeof ClearFilters>;
export default meta;
type Story = StoryObj<typeof meta>;

/** With no props and no styles. */
export const Bare: Story = {
  async play({ canvas, userEvent }) {
    await expectTotal(
      canvas,
      ({ brand, price }) => ['Alder', 'Birch'].includes(brand) && price >= 50,
    );
    await userEvent.click(canvas.getByRole('button', { name: 'Clear filters' }));
    await expectTotal(canvas);
    await expect(canvas.getByRole('button', { name: 'Clear filters' })).toHaveFocus();
  },
};

/** With `lyra-react/theme.css`. */
export const Themed: Story = { ...Bare, parameters: { theme: true } };

/** It clears one field, and counts its choices. */
export const Custom: Story = {
  parameters: { theme: true },
  render: () => (
    <ClearFilters fields={['brand']}>
      {({ active }) => `Clear brands (${active.length})`}
    </ClearFilters>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Clear brands (2)' }));
    await expectTotal(canvas, ({ price }) => price >= 50);
  },
};

export const Loading: Story = loading(({ canvas }) =>
  expect(canvas.getByRole('button', { name: 'Clear filters' })).not.toHaveAttribute(
    'aria-disabled',
  ),
);

export const Empty: Story = empty(({ canvas }) =>
  expect(canvas.getByRole('button', { name: 'Clear filters' })).not.toHaveAttribute(
    'aria-disabled',
  ),
);

export const Failed: Story = failed(({ canvas }) =>
  expect(canvas.getByRole('button', { name: 'Clear filters' })).not.toHaveAttribute(
    'aria-disabled',
  ),
);
