import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { FacetToggle } from 'lyra-react';
import { empty, expectTotal, failed, loading, LOADING } from '../support/index.ts';

const meta = {
  title: 'Components/FacetToggle',
  component: FacetToggle,
  args: { field: 'inStock' },
} satisfies Meta<typeof FacetToggle>;
export default meta;
type Story = StoryObj<typeof meta>;

/** With no styles. One value of a facet, on or off. */
export const Bare: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('checkbox', { name: /In stock/ }, LOADING));
    await expectTotal(canvas, ({ inStock }) => inStock);
  },
};

/** The same markup after `import 'lyra-react/theme.css'`. */
export const Themed: Story = { ...Bare, parameters: { theme: true } };

/** Any value, with the box last and no count. */
export const Custom: Story = {
  render: () => (
    <FacetToggle field="tags" value="handmade" label="Handmade only">
      <FacetToggle.Label /> <FacetToggle.Input />
    </FacetToggle>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('checkbox'));
    await expectTotal(canvas, ({ tags }) => tags.includes('handmade'));
  },
};

export const Loading: Story = loading(({ canvas }) =>
  expect(canvas.getByRole('checkbox', { name: 'In stock' })).not.toBeChecked(),
);

export const Empty: Story = empty(({ canvas }) =>
  expect(canvas.getByRole('checkbox', { name: 'In stock 0' })).not.toBeChecked(),
);

export const Failed: Story = failed(({ canvas }) =>
  expect(canvas.getByRole('checkbox', { name: 'In stock' })).not.toBeChecked(),
);
