import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, within } from 'storybook/test';
import { expectTotal, LOADING } from '../support/index.ts';
import { Shop as Example } from './shop.example.tsx';

/** A category tree, filters, search, sort and pages. The provider has `pageSize={12}`. */
const meta = {
  title: 'Recipes/Shop',
  component: Example,
  parameters: { theme: true, wide: true, lyra: { pageSize: 12 } },
} satisfies Meta;
export default meta;

export const Shop: StoryObj = {
  name: 'Shop',
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByText('Furniture', {}, LOADING));
    await userEvent.click(await canvas.findByText('Tables', {}, LOADING));
    await expectTotal(canvas, ({ category }) => category === 'Tables');
    const cards = within(canvas.getByRole('list', { name: 'Products' })).getAllByText(/tables no/);
    await expect(cards).toHaveLength(12);
  },
};
