import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { RangeBuckets } from 'lyra-react';
import { empty, expectTotal, failed, loading, LOADING } from '../support/index.ts';

const meta = {
  title: 'Components/RangeBuckets',
  component: RangeBuckets,
  args: {
    field: 'price',
    buckets: [{ max: 50, label: 'Under 50' }, { min: 50, max: 150 }, { min: 150 }],
  },
} satisfies Meta<typeof RangeBuckets>;
export default meta;
type Story = StoryObj<typeof meta>;

/** With no styles. An edge that two buckets share belongs to the upper one. */
export const Bare: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('checkbox', { name: /Under 50/ }, LOADING));
    await expectTotal(canvas, ({ price }) => price < 50);
  },
};

/** The same markup after `import 'lyra-react/theme.css'`. */
export const Themed: Story = { ...Bare, parameters: { theme: true } };

/** Overlapping buckets as radios. One with no ends stands for any value. */
export const Custom: Story = {
  render: () => (
    <RangeBuckets field="rating" mode="one" buckets={[{ min: 4 }, { min: 3 }, {}]}>
      <RangeBuckets.Label />
      <RangeBuckets.Items style={{ listStyle: 'none', padding: 0 }}>
        {({ range, label }) => (
          <RangeBuckets.Item>
            <RangeBuckets.Option>
              <RangeBuckets.Input /> {range.min ? `${range.min} stars and up` : label} (
              <RangeBuckets.Count />)
            </RangeBuckets.Option>
          </RangeBuckets.Item>
        )}
      </RangeBuckets.Items>
    </RangeBuckets>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('radio', { name: /4 stars/ }));
    await expectTotal(canvas, ({ rating }) => rating >= 4);
  },
};

export const Loading: Story = loading(({ canvas }) =>
  expect(canvas.getByRole('checkbox', { name: 'Under 50' })).not.toBeChecked(),
);

export const Empty: Story = empty(({ canvas }) =>
  expect(canvas.getByRole('checkbox', { name: 'Under 50 0' })).not.toBeChecked(),
);

export const Failed: Story = failed(({ canvas }) =>
  expect(canvas.getByRole('checkbox', { name: 'Under 50' })).not.toBeChecked(),
);
