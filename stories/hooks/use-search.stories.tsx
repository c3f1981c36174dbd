import type { Meta, StoryObj } from '@storybook/react-vite';
import { besideControls, showsError, showsText } from '../support/hook-stories.tsx';
import { empty, expectTotal, failed, loading } from '../support/index.ts';
import { Finder } from './use-search.example.tsx';

export default { title: 'Hooks/useSearch', component: Finder } satisfies Meta;

/** An input of your own. It needs no debounce. */
export const Custom: StoryObj = {
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Find'), 'hazel');
    await expectTotal(canvas, ({ brand }) => brand === 'Hazel');
  },
};

export const Themed: StoryObj = besideControls(Custom);

export const Loading: StoryObj = loading(showsText('Loading…'));

export const Empty: StoryObj = empty(showsText('No product matches.'));

export const Failed: StoryObj = failed(showsError);
