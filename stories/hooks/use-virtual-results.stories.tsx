import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { besideControls, showsError, showsText } from '../support/hook-stories.tsx';
import { empty, failed, loading, LOADING, products } from '../support/index.ts';
import { Products } from './use-virtual-results.example.tsx';

export default { title: 'Hooks/useVirtualResults', component: Products } satisfies Meta;

/** A virtual list in markup of the app's own. */
export const Custom: StoryObj = {
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: /middle/ }, LOADING));
    await expect(
      await canvas.findByText(products[products.length / 2]!.name, {}, LOADING),
    ).toBeVisible();
  },
};

export const Themed: StoryObj = besideControls(Custom);

export const Loading: StoryObj = loading(showsText('Loading…'));

export const Empty: StoryObj = empty(showsText('No product matches.'));

export const Failed: StoryObj = failed(showsError);
