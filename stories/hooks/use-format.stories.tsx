import type { Meta, StoryObj } from '@storybook/react-vite';
import { besideControls, showsError, showsText } from '../support/hook-stories.tsx';
import { empty, failed, loading } from '../support/index.ts';
import { StockValue } from './use-format.example.tsx';

export default { title: 'Hooks/useFormat', component: StockValue } satisfies Meta;

const dollars = (price: number): string => `$${price.toLocaleString('en-US')}`;

/** A total over the matches, in the format that the provider has for the field. */
export const Custom: StoryObj = {
  parameters: { lyra: { fields: { price: { format: dollars } } } },
  async play(context) {
    await showsText(/^One of each costs \$[\d,.]+\.$/)(context);
  },
};

export const Themed: StoryObj = besideControls(Custom);

export const Loading: StoryObj = loading(showsText('Loading…'));

export const Empty: StoryObj = empty(showsText('No product matches.'));

export const Failed: StoryObj = failed(showsError);
