import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { besideControls, showsError, showsText } from '../support/hook-stories.tsx';
import { empty, failed, loading, LOADING, products } from '../support/index.ts';
import { Newest } from './use-suspense-lyra-query.example.tsx';

export default { title: 'Hooks/useSuspenseLyraQuery', component: Newest } satisfies Meta;

/** Loading and errors are left to the boundaries above it. */
export const Custom: StoryObj = {
  async play({ canvas }) {
    const last = products
      .map(({ released }) => released)
      .toSorted()
      .at(-1)!;
    const [first] = await canvas.findAllByText(/ no\. /, {}, LOADING);
    await expect(first).toHaveTextContent(last);
  },
};

export const Themed: StoryObj = besideControls(Custom);

export const Loading: StoryObj = loading(showsText('Loading…'));

export const Empty: StoryObj = empty(showsText('No product matches.'));

export const Failed: StoryObj = failed(showsError);
