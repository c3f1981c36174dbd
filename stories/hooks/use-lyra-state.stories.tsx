import type { Meta, StoryObj } from '@storybook/react-vite';
import { besideControls, showsError, showsText } from '../support/hook-stories.tsx';
import { empty, expectTotal, failed, loading } from '../support/index.ts';
import { Choices } from './use-lyra-state.example.tsx';

export default { title: 'Hooks/useLyraState', component: Choices } satisfies Meta;

/** A preset, chips that remove themselves, and the state as JSON. */
export const Custom: StoryObj = {
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Show bargains' }));
    await expectTotal(canvas, ({ inStock, price }) => inStock && price <= 50);
    await userEvent.click(canvas.getByRole('button', { name: /^Remove Price/ }));
    await expectTotal(canvas, ({ inStock }) => inStock);
  },
};

export const Themed: StoryObj = besideControls(Custom);

export const Loading: StoryObj = loading(showsText('Loading…'));

export const Empty: StoryObj = empty(showsText('{}'));

export const Failed: StoryObj = failed(showsError);
