import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { FacetList } from 'lyra-react';
import { empty, expectTotal, failed, loading, LOADING } from '../support/index.ts';

const meta = {
  title: 'Components/FacetList',
  component: FacetList,
  args: { field: 'category' },
} satisfies Meta<typeof FacetList>;
export default meta;
type Story = StoryObj<typeof meta>;

/** With no styles. A record matches with any ticked value. */
export const Bare: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('checkbox', { name: /Lamps/ }, LOADING));
    await expectTotal(canvas, ({ category }) => category === 'Lamps');
  },
};

/** The same markup after `import 'lyra-react/theme.css'`. */
export const Themed: Story = { ...Bare, parameters: { theme: true } };

/** Parts as children, with a bar drawn from `--lyra-share` and a button that excludes. */
export const Custom: Story = {
  render: (args) => (
    <FacetList {...args} style={{ border: 0, padding: 0 }}>
      <FacetList.Label style={{ fontWeight: 600 }} />
      <FacetList.Items style={{ display: 'grid', gap: 4, padding: 0 }}>
        <FacetList.Item
          style={{
            display: 'flex',
            gap: 8,
            padding: 4,
            background: 'linear-gradient(90deg, #dbeafe calc(var(--lyra-share) * 100%), #fff 0)',
          }}
        >
          <FacetList.Option style={{ display: 'flex', flex: 1, gap: 8 }}>
            <FacetList.Input />
            <FacetList.Value
              style={({ excluded }) => ({
                flex: 1,
                textDecoration: excluded ? 'line-through' : 'none',
              })}
            />
            <FacetList.Count />
          </FacetList.Option>
          <FacetList.Exclude />
        </FacetList.Item>
      </FacetList.Items>
      <FacetList.Clear />
    </FacetList>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Exclude Lamps' }, LOADING));
    await expectTotal(canvas, ({ category }) => category !== 'Lamps');
  },
};

/** `mode="one"` gives radios. */
export const OneValue: Story = {
  args: { mode: 'one' },
  parameters: { theme: true },
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('radio', { name: /Rugs/ }, LOADING));
    await userEvent.click(canvas.getByRole('radio', { name: /Lamps/ }));
    await expectTotal(canvas, ({ category }) => category === 'Lamps');
  },
};

/** On an array field, `mode="all"` needs every ticked value. */
export const AllValues: Story = {
  args: { field: 'tags', mode: 'all' },
  parameters: { theme: true },
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('checkbox', { name: /outdoor/ }, LOADING));
    await userEvent.click(canvas.getByRole('checkbox', { name: /compact/ }));
    await expectTotal(canvas, ({ tags }) => tags.includes('outdoor') && tags.includes('compact'));
  },
};

/** A long facet starts with `limit` values. */
export const ShowMore: Story = {
  args: { field: 'brand', limit: 5 },
  parameters: { theme: true },
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Show more' }, LOADING));
    await waitFor(() => expect(canvas.getAllByRole('checkbox')).toHaveLength(14), LOADING);
  },
};

/** A facet of ids reads by its alias, and `includeNull` offers the records that have none. */
export const AliasLabels: Story = {
  args: { field: 'warehouseId', includeNull: true },
  parameters: { theme: true },
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('checkbox', { name: /North/ }, LOADING));
    await expectTotal(canvas, ({ warehouse }) => warehouse === 'North');
  },
};

export const Loading: Story = loading(({ canvas }) =>
  expect(canvas.queryByRole('checkbox')).toBeNull(),
);

export const Empty: Story = empty(({ canvas }) =>
  expect(canvas.queryByRole('checkbox')).toBeNull(),
);

export const Failed: Story = failed(({ canvas }) =>
  expect(canvas.getByRole('group', { name: 'Category' })).toBeVisible(),
);
