import type { Meta, StoryObj } from '@storybook/react-vite';
import { besideControls, showsError, showsText } from '../support/hook-stories.tsx';
import { empty, expectTotal, failed, loading, LOADING } from '../support/index.ts';
import { Categories } from './use-facet-summary.example.tsx';

export default { title: 'Hooks/useFacetSummary', component: Categories } satisfies Meta;

/** Values as toggle buttons. With one pressed, the others still show what they would add. */
export const Custom: StoryObj = {
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: /^Rugs/ }, LOADING));
    await expectTotal(canvas, ({ category }) => category === 'Rugs');
  },
};

export const Themed: StoryObj = besideControls(Custom);

export const Loading: StoryObj = loading(showsText('Loading…'));

export const Empty: StoryObj = empty(showsText('No categories.'));

export const Failed: StoryObj = failed(showsError);
