import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { besideControls, showsError, showsText } from '../support/hook-stories.tsx';
import { empty, failed, loading, LOADING, products } from '../support/index.ts';
import { BestSellers } from './use-lyra-query.example.tsx';

export default { title: 'Hooks/useLyraQuery', component: BestSellers } satisfies Meta;

/** A query of its own, under the user's choices. */
export const Custom: StoryObj = {
  async play({ canvas }) {
    const most = Math.max(...products.map(({ sold }) => sold));
    await expect(await canvas.findByText(new RegExp(`: ${most} sold`), {}, LOADING)).toBeVisible();
  },
};

export const Themed: StoryObj = besideControls(Custom);

export const Loading: StoryObj = loading(showsText('Loading…'));

export const Empty: StoryObj = empty(showsText('No product matches.'));

export const Failed: StoryObj = failed(showsError);
