import type { Meta, StoryObj } from '@storybook/react-vite';
import { besideControls, showsError, showsText } from '../support/hook-stories.tsx';
import { empty, expectTotal, failed, loading, LOADING } from '../support/index.ts';
import { PriceBands } from './use-range-summary.example.tsx';

export default { title: 'Hooks/useRangeSummary', component: PriceBands } satisfies Meta;

/** The bins of a histogram as price bands. */
export const Custom: StoryObj = {
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: /^50 to 100/ }, LOADING));
    await expectTotal(canvas, ({ price }) => price >= 50 && price < 100);
  },
};

export const Themed: StoryObj = besideControls(Custom);

export const Loading: StoryObj = loading(showsText('Loading…'));

export const Empty: StoryObj = empty(showsText('No prices.'));

export const Failed: StoryObj = failed(showsError);
