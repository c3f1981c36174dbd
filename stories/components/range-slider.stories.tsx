import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { RangeSlider } from 'lyra-react';
import { empty, expectTotal, failed, loading, products, type Product } from '../support/index.ts';

const meta = {
  title: 'Components/RangeSlider',
  component: RangeSlider,
  args: { field: 'price' },
} satisfies Meta<typeof RangeSlider>;
export default meta;
type Story = StoryObj<typeof meta>;

/** Raises the lower thumb by keyboard, and checks the total against the products themselves. */
function raisesMinimum(valueOf: (product: Product) => number): Story['play'] {
  return async ({ canvas, userEvent }) => {
    await expectTotal(canvas);
    const thumb = canvas.getByRole<HTMLInputElement>('slider', { name: /Minimum/ });
    thumb.focus();
    await userEvent.keyboard('{PageUp}{PageUp}{PageUp}');
    const matches = (product: Product) => valueOf(product) >= thumb.valueAsNumber;
    await expect(products.every(matches)).toBe(false);
    await expectTotal(canvas, matches);
  };
}

/** With only the styles that make it work. It filters while a thumb moves. */
export const Bare: Story = { play: raisesMinimum(({ price }) => price) };

/** The same markup after `import 'lyra-react/theme.css'`. */
export const Themed: Story = { ...Bare, parameters: { theme: true } };

/** A log track suits values that span orders of magnitude. */
export const LogScale: Story = {
  parameters: { theme: true },
  args: { field: 'sold', scale: 'log' },
  play: raisesMinimum(({ sold }) => sold),
};

/** A date field moves by days. */
export const Dates: Story = {
  parameters: { theme: true },
  args: { field: 'released' },
  play: raisesMinimum(({ released }) => Date.parse(released)),
};

/** Filters only when a drag ends. */
export const OnRelease: Story = {
  parameters: { theme: true },
  args: { field: 'rating', step: 0.1, bins: 20, commit: 'release' },
  play: raisesMinimum(({ rating }) => rating),
};

/** The track follows the direction of the text. */
export const RightToLeft: Story = {
  parameters: { theme: true },
  args: { dir: 'rtl' },
  play: raisesMinimum(({ price }) => price),
};

/** Parts as children, with typed inputs and a colour of its own. */
export const Custom: Story = {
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
    await expectTotal(canvas);
    await userEvent.type(canvas.getByLabelText('Price to'), '200{Enter}');
    await expectTotal(canvas, ({ price }) => price <= 200);
  },
};

/** Given edges. Each bar lies over its own stretch of the track. */
export const UnevenBins: Story = {
  parameters: { theme: true },
  args: { bins: [0, 25, 50, 100, 200, 1000] },
  play: raisesMinimum(({ price }) => price),
};

/** A bar for each calendar month. */
export const Months: Story = {
  parameters: { theme: true },
  args: { field: 'released', bins: 'month' },
  async play({ canvas, canvasElement }) {
    await expectTotal(canvas);
    await expect(canvasElement.querySelectorAll('[data-lyra="range-slider-bar"]')).toHaveLength(60);
  },
};

export const Loading: Story = loading(({ canvas }) =>
  expect(canvas.getByRole('slider', { name: /Minimum/ })).toBeDisabled(),
);

export const Empty: Story = empty(({ canvas }) =>
  expect(canvas.getByRole('slider', { name: /Minimum/ })).toBeDisabled(),
);

export const Failed: Story = failed(({ canvas }) =>
  expect(canvas.getByRole('slider', { name: /Minimum/ })).toBeDisabled(),
);
