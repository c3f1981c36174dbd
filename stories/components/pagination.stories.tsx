import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { Pagination, useLyraQuery } from 'lyra-react';
import { empty, expectTotal, failed, loading, LOADING, type Product } from '../support/index.ts';

function Page() {
  const { items } = useLyraQuery<Product>({}, { paginate: true });
  return (
    <ul>
      {items.map(({ id, name }) => (
        <li key={id}>{name}</li>
      ))}
    </ul>
  );
}

const meta = {
  title: 'Components/Pagination',
  component: Pagination,
  parameters: { lyra: { pageSize: 5 } },
  decorators: [
    (Story) => (
      <>
        <Page />
        <Story />
      </>
    ),
  ],
} satisfies Meta<typeof Pagination>;
export default meta;
type Story = StoryObj<typeof meta>;

/** With no props and no styles. */
export const Bare: Story = {
  async play({ canvas, userEvent }) {
    await expectTotal(canvas);
    await userEvent.click(canvas.getByRole('button', { name: 'Page 4' }));
    await userEvent.click(canvas.getByRole('button', { name: 'Next page' }));
    await expect(await canvas.findByText(/no\. 21$/, {}, LOADING)).toBeVisible();
  },
};

/** With `lyra-react/theme.css`. */
export const Themed: Story = { ...Bare, parameters: { theme: true } };

/** Two arrows and a position. */
export const Custom: Story = {
  parameters: { theme: true },
  render: () => (
    <Pagination>
      {({ page, pageCount }) => (
        <>
          <Pagination.Previous>←</Pagination.Previous>
          <span style={{ paddingInline: 8 }}>
            {page} of {pageCount}
          </span>
          <Pagination.Next>→</Pagination.Next>
        </>
      )}
    </Pagination>
  ),
  async play({ canvas, userEvent }) {
    await expectTotal(canvas);
    await userEvent.click(canvas.getByRole('button', { name: 'Next page' }));
    await expect(canvas.getByText('2 of 120')).toBeVisible();
  },
};

export const Loading: Story = loading(({ canvas }) =>
  expect(canvas.getByRole('button', { name: 'Next page' })).toHaveAttribute(
    'aria-disabled',
    'true',
  ),
);

export const Empty: Story = empty(({ canvas }) =>
  expect(canvas.getByRole('button', { name: 'Next page' })).toHaveAttribute(
    'aria-disabled',
    'true',
  ),
);

export const Failed: Story = failed(({ canvas }) =>
  expect(canvas.getByRole('button', { name: 'Next page' })).toHaveAttribute(
    'aria-disabled',
    'true',
  ),
);
