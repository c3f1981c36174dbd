import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { FacetList } from 'lyra-react';
import { products } from '../support/products.ts';
import { LOADING, Total } from '../support/total.tsx';
import { withProducts } from '../support/with-products.tsx';

const meta = {
  title: 'Components/FacetList',
  component: FacetList,
  decorators: [
    (Story) => (
      <>
        <Story />
        <Total />
      </>
    ),
    withProducts,
  ],
  args: { field: 'category' },
} satisfies Meta<typeof FacetList>;
export default meta;
type Story = StoryObj<typeof meta>;

const lamps = products.filter(({ category }) => category === 'Lamps').length;

/** A record matches with any ticked value. */
export const Default: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('checkbox', { name: /Lamps/ }, LOADING));
    await canvas.findByText(Total.text(lamps));
  },
};

/** `mode="one"` gives radios. */
export const OneValue: Story = {
  args: { mode: 'one' },
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('radio', { name: /Rugs/ }, LOADING));
    await userEvent.click(canvas.getByRole('radio', { name: /Lamps/ }));
    await canvas.findByText(Total.text(lamps));
  },
};

/** On an array field, `mode="all"` needs every ticked value. */
export const AllValues: Story = {
  args: { field: 'tags', mode: 'all' },
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('checkbox', { name: /outdoor/ }, LOADING));
    await userEvent.click(canvas.getByRole('checkbox', { name: /compact/ }));
    const both = products.filter(
      ({ tags }) => tags.includes('outdoor') && tags.includes('compact'),
    );
    await canvas.findByText(Total.text(both.length));
  },
};

/** A long facet starts with `limit` values. */
export const ShowMore: Story = {
  args: { field: 'brand', limit: 5 },
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Show more' }, LOADING));
    await waitFor(() => expect(canvas.getAllByRole('checkbox')).toHaveLength(14));
  },
};

/** Parts as children, with a bar drawn from `--lyra-share` and a button that excludes. */
export const FromParts: Story = {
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
    await canvas.findByText(Total.text(products.length - lamps));
  },
};

const regions = ['North', 'South', 'Islands'];
const shipped = products.map(({ id }) =>
  id % 7 === 0 ? { id } : { id, region_id: `R${id % 3}`, region_name: regions[id % 3] },
);

/** A facet of ids reads by its alias, and `includeNull` offers the records that have none. */
export const AliasLabels: Story = {
  args: { field: 'region_id', label: 'Region', includeNull: true },
  parameters: {
    lyra: {
      items: shipped,
      config: { datasetId: 'shipped', equal: ['region_id'], aliases: { region_name: 'region_id' } },
    },
  },
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('checkbox', { name: /North/ }, LOADING));
    await canvas.findByText(Total.text(shipped.filter((item) => item.region_id === 'R0').length));
  },
};
