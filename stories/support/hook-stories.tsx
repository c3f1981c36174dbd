import type { StoryObj } from '@storybook/react-vite';
import { FacetList } from 'lyra-react';
import { expect } from 'storybook/test';
import { LOADING } from './play.ts';
import type { Check } from './states.ts';

const story =
  'Beside a themed control, whose choices it shares. The theme leaves your markup alone.';

/** A hook's story next to a themed component. */
export function besideControls(custom: StoryObj): StoryObj {
  return {
    ...custom,
    parameters: { ...custom.parameters, theme: true, docs: { description: { story } } },
    decorators: (Story) => (
      <div style={{ display: 'grid', gap: 16 }}>
        <FacetList field="department" />
        <div>
          <Story />
        </div>
      </div>
    ),
  };
}

export function showsText(text: string | RegExp): Check {
  return async ({ canvas }) => expect(await canvas.findByText(text, {}, LOADING)).toBeVisible();
}

export const showsError: Check = async ({ canvas }) =>
  expect(await canvas.findByRole('alert', {}, LOADING)).toHaveTextContent(/bundle/);
