import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { besideControls, showsError, showsText } from '../support/hook-stories.tsx';
import { empty, failed, loading, LOADING, products } from '../support/index.ts';
import { ByPrice } from './use-sort.example.tsx';

export default { title: 'Hooks/useSort', component: ByPrice } satisfies Meta;

/** A button that steps through rising, falling and no order. */
export const Custom: StoryObj = {
  async play({ canvas, userEvent }) {
    const button = await canvas.findByRole('button', { name: /^Sort by price/ }, LOADING);
    await userEvent.click(button);
    await userEvent.click(button);
    const dearest = products.reduce((most, each) => (each.price > most.price ? each : most));
    await expect(
      await canvas.findByText(`$${dearest.price}: ${dearest.name}`, {}, LOADING),
    ).toBeVisible();
  },
};

export const Themed: StoryObj = besideControls(Custom);

export const Loading: StoryObj = loading(showsText('Loading…'));

export const Empty: StoryObj = empty(showsText('No product matches.'));

export const Failed: StoryObj = failed(showsError);
