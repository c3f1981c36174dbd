import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { SearchBox } from 'lyra-react';
import { empty, expectTotal, failed, loading } from '../support/index.ts';

const meta = {
  title: 'Components/SearchBox',
  component: SearchBox,
} satisfies Meta<typeof SearchBox>;
export default meta;
type Story = StoryObj<typeof meta>;

/** What is typed stays, whatever the state of the bundle. */
const keepsText: Parameters<typeof loading>[0] = async ({ canvas, userEvent }) => {
  await userEvent.type(canvas.getByRole('searchbox'), 'oak');
  await expect(canvas.getByRole('searchbox')).toHaveValue('oak');
};

/** Each key narrows the total. Escape clears. */
export const Bare: Story = {
  args: { placeholder: 'Try "birch lamps"' },
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('searchbox', { name: 'Search' }), 'birc');
    await expectTotal(canvas, ({ brand }) => brand === 'Birch');
    await userEvent.keyboard('{Escape}');
    await expectTotal(canvas);
  },
};

/** The same markup after `import 'lyra-react/theme.css'`. */
export const Themed: Story = { ...Bare, parameters: { theme: true } };

/** Parts as children. A word that matches nothing is tried as a typo. */
export const Custom: Story = {
  render: () => (
    <SearchBox label="Find a product" style={{ display: 'flex', flexWrap: 'wrap', gap: 8 }}>
      <SearchBox.Input placeholder="Find a product" style={{ flex: 1, padding: 8 }} />
      <SearchBox.Clear>×</SearchBox.Clear>
      <SearchBox.Warning style={{ width: '100%' }} />
    </SearchBox>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('searchbox', { name: 'Find a product' }), 'junipar');
    await expectTotal(canvas, ({ brand }) => brand === 'Juniper');
  },
};

export const Loading: Story = loading(keepsText);

export const Empty: Story = empty(keepsText);

export const Failed: Story = failed(keepsText);
