import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { FacetTree } from 'lyra-react';
import { empty, expectTotal, failed, loading, LOADING } from '../support/index.ts';

const meta = {
  title: 'Components/FacetTree',
  component: FacetTree,
  args: { fields: ['department', 'category', 'kind'] },
} satisfies Meta<typeof FacetTree>;
export default meta;
type Story = StoryObj<typeof meta>;

/** With no styles. Ticking a value opens the level below it. */
export const Bare: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('checkbox', { name: /Decor/ }, LOADING));
    await userEvent.click(await canvas.findByRole('checkbox', { name: /Lamps/ }, LOADING));
    await expectTotal(canvas, ({ category }) => category === 'Lamps');
  },
};

/** The same markup after `import 'lyra-react/theme.css'`. */
export const Themed: Story = { ...Bare, parameters: { theme: true } };

/** An `Items` inside an `Item` repeats the same markup on the level below. */
export const Custom: Story = {
  render: (args) => (
    <FacetTree {...args}>
      <FacetTree.Label />
      <FacetTree.Breadcrumb>
        {({ path }) => (
          <>
            {path.length > 0 && ' › '}
            <FacetTree.Crumb />
          </>
        )}
      </FacetTree.Breadcrumb>
      <FacetTree.Items style={{ listStyle: 'none' }}>
        <FacetTree.Item>
          <FacetTree.Option style={({ selected }) => ({ fontWeight: selected ? 600 : 400 })} />
          <FacetTree.Items style={{ listStyle: 'none' }} />
        </FacetTree.Item>
      </FacetTree.Items>
    </FacetTree>
  ),
  play: Bare.play,
};

export const Loading: Story = loading(({ canvas }) =>
  expect(canvas.queryByRole('checkbox')).toBeNull(),
);

export const Empty: Story = empty(({ canvas }) =>
  expect(canvas.getByText('No values')).toBeVisible(),
);

export const Failed: Story = failed(({ canvas }) =>
  expect(canvas.queryByRole('checkbox')).toBeNull(),
);
