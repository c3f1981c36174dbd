import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { FacetList, RangeSlider, ResultList, SearchBox } from 'lyra-react';
import { empty, expectTotal, failed, loading, LOADING, type Product } from '../support/index.ts';

export default {
  title: 'Components/LyraProvider',
  render: () => (
    <div style={{ display: 'grid', gap: 16 }}>
      <SearchBox />
      <FacetList field="category" />
      <RangeSlider field="price" />
      <ResultList<Product> style={{ height: 200 }}>{(product) => product.name}</ResultList>
    </div>
  ),
} satisfies Meta;

/** The controls under one provider share its choices. */
export const Bare: StoryObj = {
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('checkbox', { name: /Rugs/ }, LOADING));
    await expectTotal(canvas, ({ category }) => category === 'Rugs');
    await expect(canvas.getAllByRole('listitem').at(-1)).toHaveTextContent('rugs');
  },
};

/** The same markup after `import 'lyra-react/theme.css'`. */
export const Themed: StoryObj = { ...Bare, parameters: { theme: true } };

/** With a `scope` of `{ equal: { department: 'Furniture' } }`, a `defaultState` and a `format`. */
export const Custom: StoryObj = {
  parameters: {
    theme: true,
    lyra: {
      scope: { equal: { department: 'Furniture' } },
      defaultState: { ranges: { price: { max: 100 } } },
      fields: {
        category: { label: 'Furniture' },
        price: { label: 'Budget', format: (price: number) => `$${price}` },
      },
    },
  },
  async play({ canvas }) {
    await expectTotal(
      canvas,
      ({ department, price }) => department === 'Furniture' && price <= 100,
    );
    await expect(canvas.queryByRole('checkbox', { name: /Rugs/ })).toBeNull();
  },
};

export const Loading: StoryObj = loading();

export const Empty: StoryObj = empty();

export const Failed: StoryObj = failed();
