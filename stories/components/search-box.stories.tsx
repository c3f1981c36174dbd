import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { FacetList, SearchBox } from 'lyra-react';
import { products } from '../support/products.ts';
import { LOADING, Total } from '../support/total.tsx';
import { withProducts } from '../support/with-products.tsx';

const meta = {
  title: 'Components/SearchBox',
  component: SearchBox,
  decorators: [
    (Story) => (
      <>
        <Story />
        <Total />
        <FacetList field="category" />
      </>
    ),
    withProducts,
  ],
} satisfies Meta<typeof SearchBox>;
export default meta;
type Story = StoryObj<typeof meta>;

const totalOf = (brand: string) =>
  Total.text(products.filter((product) => product.brand === brand).length);

/** Each key narrows the total and the counts. Escape clears. */
export const Default: Story = {
  args: { placeholder: 'Try "birch lamps"' },
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('searchbox', { name: 'Search' }), 'birc');
    await expect(await canvas.findByText(totalOf('Birch'), {}, LOADING)).toBeVisible();
    await userEvent.keyboard('{Escape}');
    await expect(await canvas.findByText(Total.text(products.length))).toBeVisible();
  },
};

/** Parts as children. A word that matches nothing is tried as a typo. */
export const FromParts: Story = {
  render: () => (
    <SearchBox label="Find a product" style={{ display: 'flex', flexWrap: 'wrap', gap: 8 }}>
      <SearchBox.Input placeholder="Find a product" style={{ flex: 1, padding: 8 }} />
      <SearchBox.Clear>×</SearchBox.Clear>
      <SearchBox.Warning style={{ width: '100%' }} />
    </SearchBox>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('searchbox', { name: 'Find a product' }), 'junipar');
    await expect(await canvas.findByText(totalOf('Juniper'), {}, LOADING)).toBeVisible();
  },
};
