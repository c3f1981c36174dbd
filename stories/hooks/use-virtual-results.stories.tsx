import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { useVirtualResults } from 'lyra-react';
import { products, type Product } from '../support/products.ts';
import { LOADING } from '../support/total.tsx';
import { withProducts } from '../support/with-products.tsx';

function Products() {
  const { rows, total, scrollProps, contentProps, scrollToIndex } = useVirtualResults<Product>({
    itemSize: 28,
  });
  return (
    <>
      <button onClick={() => scrollToIndex(total / 2)}>Go to the middle</button>
      <div
        {...scrollProps}
        aria-label="Products"
        style={{ ...scrollProps.style, height: 280, marginTop: 8 }}
      >
        <div {...contentProps}>
          {rows.map(({ key, item, props }) => (
            <div key={key} {...props}>
              {item?.name ?? 'Loading…'}
            </div>
          ))}
        </div>
      </div>
    </>
  );
}

export default {
  title: 'Hooks/useVirtualResults',
  component: Products,
  decorators: [withProducts],
} satisfies Meta;

/** A virtual list in markup of the app's own. */
export const Default: StoryObj = {
  async play({ canvas, userEvent }) {
    await canvas.findByText(products[0]!.name, {}, LOADING);
    await userEvent.click(canvas.getByRole('button'));
    await expect(await canvas.findByText(products[2500]!.name)).toBeVisible();
  },
};
