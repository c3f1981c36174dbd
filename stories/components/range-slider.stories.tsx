import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { RangeSlider } from 'lyra-react';
import { products, type Product } from '../support/products.ts';
import { LOADING, Total } from '../support/total.tsx';
import { withProducts } from '../support/with-products.tsx';

const meta = {
  title: 'Components/RangeSlider',
  component: RangeSlider,
  decorators: [
    (Story) => (
      <>
        <Story />
        <Total />
      </>
    ),
    withProducts,
  ],
  args: { field: 'price' },
} satisfies Meta<typeof RangeSlider>;
export default meta;
type Story = StoryObj<typeof meta>;

/** Raises the lower thumb by keyboard, and checks the total against the products themselves. */
function raisesMinimum(valueOf: (product: Product) => number): Story['play'] {
  return async ({ canvas, userEvent }) => {
    await canvas.findByText(Total.text(products.length), {}, LOADING);
    const thumb = canvas.getByRole<HTMLInputElement>('slider', { name: /Minimum/ });
    thumb.focus();
    await userEvent.keyboard('{PageUp}{PageUp}{PageUp}');
    const { length } = products.filter((product) => valueOf(product) >= thumb.valueAsNumber);
    await expect(length).toBeLessThan(products.length);
    await canvas.findByText(Total.text(length));
  };
}

/** Filters while a thumb moves. */
export const Default: Story = { play: raisesMinimum(({ price }) => price) };

/** A log track suits values that span orders of magnitude. */
export const LogScale: Story = {
  args: { field: 'sold', scale: 'log' },
  play: raisesMinimum(({ sold }) => sold),
};

/** A date field moves by days. */
export const Dates: Story = {
  args: { field: 'released' },
  play: raisesMinimum(({ released }) => Date.parse(released)),
};

/** Filters only when a drag ends. */
export const OnRelease: Story = {
  args: { field: 'rating', step: 0.1, bins: 20, commit: 'release' },
  play: raisesMinimum(({ rating }) => rating),
};

/** The track follows the direction of the text. */
export const RightToLeft: Story = {
  args: { dir: 'rtl' },
  play: raisesMinimum(({ price }) => price),
};

/** Parts as children, with typed inputs and a colour of its own. */
export const TypedInputs: Story = {
  render: (args) => (
    <RangeSlider {...args} style={{ '--lyra-accent': '#2563eb', border: 0, padding: 0 }}>
      <RangeSlider.Label style={{ fontWeight: 600 }} />
      <RangeSlider.Histogram />
      <RangeSlider.Track />
      <div style={{ display: 'flex', justifyContent: 'space-between' }}>
        <RangeSlider.Input bound="min" style={{ width: 80 }} />
        <RangeSlider.Clear />
        <RangeSlider.Input bound="max" style={{ width: 80 }} />
      </div>
    </RangeSlider>
  ),
  async play({ canvas, userEvent }) {
    await canvas.findByText(Total.text(products.length), {}, LOADING);
    await userEvent.type(canvas.getByLabelText('Price to'), '200{Enter}');
    await canvas.findByText(Total.text(products.filter(({ price }) => price <= 200).length));
  },
};

/** Given edges. Each bar lies over its own stretch of the track. */
export const UnevenBins: Story = {
  args: { bins: [0, 25, 50, 100, 200, 1000] },
  play: raisesMinimum(({ price }) => price),
};

/** A bar for each calendar month. */
export const Months: Story = {
  args: { field: 'released', bins: 'month' },
  async play({ canvas, canvasElement }) {
    await canvas.findByText(Total.text(products.length), {}, LOADING);
    await expect(canvasElement.querySelectorAll('[data-lyra="range-slider-bar"]')).toHaveLength(60);
  },
};
