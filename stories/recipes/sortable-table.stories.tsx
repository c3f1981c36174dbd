import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { LOADING, products } from '../support/index.ts';
import { SortableTable as Example } from './sortable-table.example.tsx';

/** `useVirtualResults` renders only the rows in view, and `useSort` sorts all of them in the worker. */
const meta = {
  title: 'Recipes/Sortable table',
  component: Example,
  parameters: { theme: true, wide: true },
} satisfies Meta;
export default meta;

export const SortableTable: StoryObj = {
  name: 'Sortable table',
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Price' }));
    const cheapest = Math.min(...products.map(({ price }) => price));
    await waitFor(
      () => expect(canvas.getAllByRole('cell')[1]!.textContent).toBe(`${cheapest}`),
      LOADING,
    );
    await expect(canvas.getByRole('columnheader', { name: 'Price' })).toHaveAttribute(
      'aria-sort',
      'ascending',
    );
    await expect(canvas.getAllByRole('row').length).toBeLessThan(30);
  },
};
