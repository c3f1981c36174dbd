import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { ActiveFilters } from 'lyra-react';
import { empty, expectTotal, failed, loading } from '../support/index.ts';

const defaultState = { equal: { brand: ['Alder', 'Birch'] }, ranges: { price: { min: 50 } } };

const meta = {
  title: 'Components/ActiveFilters',
  component: ActiveFilters,
  parameters: { lyra: { defaultState } },
} satisfies Meta<typeof ActiveFilters>;
export default meta;
type Story = StoryObj<typeof meta>;

/** With no props and no styles. */
export const Bare: Story = {
  async play({ canvas, userEvent }) {
    await expectTotal(
      canvas,
      ({ brand, price }) => ['Alder', 'Birch'].includes(brand) && price >= 50,
    );
    await userEvent.click(canvas.getByRole('button', { name: 'Remove Brand: Alder' }));
    await expect(canvas.getByRole('button', { name: 'Remove Brand: Birch' })).toHaveFocus();
    await expectTotal(canvas, ({ brand, price }) => brand === 'Birch' && price >= 50);
  },
};

/** With `lyra-react/theme.css`. */
export const Themed: Story = { ...Bare, parameters: { theme: true } };

/** One field's chips, without the field's name. */
export const Custom: Story = {
  parameters: { theme: true },
  render: () => (
    <ActiveFilters fields={['brand']}>
      <ActiveFilters.Items>
        <ActiveFilters.Item>
          <ActiveFilters.Label>{({ valueLabel }) => valueLabel}</ActiveFilters.Label>
          <ActiveFilters.Remove />
        </ActiveFilters.Item>
      </ActiveFilters.Items>
      <ActiveFilters.Empty>Every brand</ActiveFilters.Empty>
    </ActiveFilters>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Remove Brand: Alder' }));
    await userEvent.keyboard('{Enter}');
    await expect(canvas.getByText('Every brand')).toBeVisible();
  },
};

export const Loading: Story = loading(({ canvas }) =>
  expect(canvas.getAllByRole('listitem')).toHaveLength(3),
);

export const Empty: Story = empty(({ canvas }) =>
  expect(canvas.getAllByRole('listitem')).toHaveLength(3),
);

export const Failed: Story = failed(({ canvas }) =>
  expect(canvas.getAllByRole('listitem')).toHaveLength(3),
);
