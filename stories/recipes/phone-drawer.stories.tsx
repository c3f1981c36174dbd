import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { expectTotal, LOADING, products, type Product } from '../support/index.ts';
import { PhoneDrawer as Example } from './phone-drawer.example.tsx';

/** `FilterDraft` in a native `<dialog>`. Counts follow each tick, and the page waits for Apply. */
const meta = {
  title: 'Recipes/Phone drawer',
  component: Example,
  parameters: { theme: true },
} satisfies Meta;
export default meta;

export const PhoneDrawer: StoryObj = {
  name: 'Phone drawer',
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Filters' }));
    await userEvent.click(await canvas.findByRole('checkbox', { name: /Rugs/ }, LOADING));
    const isRug = ({ category }: Product) => category === 'Rugs';
    const name = new RegExp(`\\b${products.filter(isRug).length}\\b`);
    const apply = await canvas.findByRole('button', { name }, LOADING);
    await expectTotal(canvas);
    await userEvent.click(apply);
    await expectTotal(canvas, isRug);
    await expect(canvas.queryByRole('dialog')).toBeNull();
  },
};
