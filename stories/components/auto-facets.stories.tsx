import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { AutoFacets, FacetToggle } from 'lyra-react';
import { empty, expectTotal, failed, loading, LOADING } from '../support/index.ts';

const meta = {
  title: 'Components/AutoFacets',
  component: AutoFacets,
  args: {},
} satisfies Meta<typeof AutoFacets>;
export default meta;
type Story = StoryObj<typeof meta>;

/** With no styles. Each field gets the control that suits its values. */
export const Bare: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('checkbox', { name: /Lamps/ }, LOADING));
    await expectTotal(canvas, ({ category }) => category === 'Lamps');
  },
};

/** The same markup after `import 'lyra-react/theme.css'`. */
export const Themed: Story = { ...Bare, parameters: { theme: true } };

/** `fields` chooses and orders, and `overrides` replaces a control. */
export const Custom: Story = {
  render: () => (
    <AutoFacets
      fields={['inStock', 'category', 'sold']}
      overrides={{ inStock: <FacetToggle field="inStock" /> }}
    />
  ),
  play: Bare.play,
};

export const Loading: Story = loading(({ canvas }) =>
  expect(canvas.queryByRole('checkbox')).toBeNull(),
);

export const Empty: Story = empty(({ canvas }) =>
  expect(canvas.queryByRole('checkbox')).toBeNull(),
);

export const Failed: Story = failed(({ canvas }) =>
  expect(canvas.queryByRole('checkbox')).toBeNull(),
);
