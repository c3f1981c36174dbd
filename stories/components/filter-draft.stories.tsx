import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { FacetList, FilterDraft } from 'lyra-react';
import { empty, expectTotal, failed, loading } from '../support/index.ts';

const meta = {
  title: 'Components/FilterDraft',
  component: FilterDraft,
  render: (args) => (
    <FilterDraft {...args}>
      <FacetList field="brand" />
      <FilterDraft.Reset />
      <FilterDraft.Apply />
    </FilterDraft>
  ),
} satisfies Meta<typeof FilterDraft>;
export default meta;
type Story = StoryObj<typeof meta>;

const applyReads =
  (name: string): Parameters<typeof loading>[0] =>
  async ({ canvas }) =>
    expect(await canvas.findByRole('button', { name })).toBeVisible();

/** A tick changes the count on the button. The total below waits for a press. */
export const Bare: Story = {
  async play({ canvas, userEvent }) {
    await expectTotal(canvas);
    await userEvent.click(await canvas.findByRole('checkbox', { name: /Birch/ }));
    await expectTotal(canvas);
    await userEvent.click(canvas.getByRole('button', { name: /^Show \d/ }));
    await expectTotal(canvas, ({ brand }) => brand === 'Birch');
  },
};

/** The same markup after `import 'lyra-react/theme.css'`. */
export const Themed: Story = { ...Bare, parameters: { theme: true } };

/** A function of the draft's state, here to offer Cancel only once something is staged. */
export const Custom: Story = {
  ...Bare,
  render: () => (
    <FilterDraft>
      {({ isDirty }) => (
        <>
          <FacetList field="brand" />
          {isDirty && <FilterDraft.Cancel>Never mind</FilterDraft.Cancel>}
          <FilterDraft.Apply>{({ total }) => `Show ${total} products`}</FilterDraft.Apply>
        </>
      )}
    </FilterDraft>
  ),
};

export const Loading: Story = loading(applyReads('Apply'));

export const Empty: Story = empty(applyReads('Show 0 results'));

export const Failed: Story = failed(applyReads('Apply'));
