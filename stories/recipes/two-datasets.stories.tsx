import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor, within } from 'storybook/test';
import { LOADING, products } from '../support/index.ts';
import { TwoDatasets as Example } from './two-datasets.example.tsx';

/** Each provider has its own worker and its own choices. A control belongs to the nearest one. */
const meta = {
  title: 'Recipes/Two datasets',
  component: Example,
  parameters: { theme: true, wide: true, lyra: false },
} satisfies Meta;
export default meta;

export const TwoDatasets: StoryObj = {
  name: 'Two datasets',
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('checkbox', { name: /Poland/ }, LOADING));
    const rowsOf = (name: string) =>
      within(canvas.getByRole('list', { name })).getAllByRole('listitem');
    await waitFor(async () => {
      await expect(rowsOf('Stores').map((row) => row.textContent)).toEqual(['Gdańsk', 'Kraków']);
      await expect(rowsOf('Products')[0]).toHaveAttribute('aria-setsize', `${products.length}`);
    }, LOADING);
  },
};
