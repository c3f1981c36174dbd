import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { expectTotal, LOADING, products } from '../support/index.ts';
import { Charts as Example } from './bar-chart.example.tsx';

/** A click on a bar filters the other chart. Its own chart keeps its bars, so more can be chosen. */
const meta = {
  title: 'Recipes/Bar chart',
  component: Example,
  parameters: { theme: true, wide: true },
} satisfies Meta;
export default meta;

export const BarChart: StoryObj = {
  name: 'Bar chart',
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: /^Chairs/ }, LOADING));
    await expectTotal(canvas, ({ category }) => category === 'Chairs');
    const { length } = products.filter(
      ({ category, tags }) => category === 'Chairs' && tags.includes('outdoor'),
    );
    await expect(canvas.getByRole('button', { name: `outdoor ${length}` })).toBeVisible();
  },
};
