import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { besideControls, showsError, showsText } from '../support/hook-stories.tsx';
import { empty, failed, loading, LOADING, products } from '../support/index.ts';
import { Pages } from './use-pagination.example.tsx';

export default { title: 'Hooks/usePagination', component: Pages } satisfies Meta;

/** Previous and next, under a provider with `pageSize={5}`. */
export const Custom: StoryObj = {
  parameters: { lyra: { pageSize: 5 } },
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Next' }, LOADING));
    await expect(await canvas.findByText(products[5]!.name, {}, LOADING)).toBeVisible();
    await expect(canvas.getAllByText(/ no\. /)).toHaveLength(5);
  },
};

export const Themed: StoryObj = besideControls(Custom);

export const Loading: StoryObj = loading(showsText('Loading…'));

export const Empty: StoryObj = empty(showsText('No product matches.'));

export const Failed: StoryObj = failed(showsError);
