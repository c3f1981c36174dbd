import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { besideControls, showsError, showsText } from '../support/hook-stories.tsx';
import { empty, failed, loading, LOADING } from '../support/index.ts';
import { BundleStatus } from './use-lyra.example.tsx';

export default { title: 'Hooks/useLyra', component: BundleStatus } satisfies Meta;

/** Progress, an error with another try, and what the bundle holds. */
export const Custom: StoryObj = {
  async play({ canvas }) {
    await expect(await canvas.findByText(/^Ranges: .*price/, {}, LOADING)).toBeVisible();
  },
};

export const Themed: StoryObj = besideControls(Custom);

export const Loading: StoryObj = loading(showsText('Loading…'));

export const Empty: StoryObj = empty(showsText(/^Ranges: .*price/));

export const Failed: StoryObj = failed(showsError);
