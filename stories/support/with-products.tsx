import type { Decorator } from '@storybook/react-vite';
import { LyraProvider } from 'lyra-react';
import { productConfig, products } from './products.ts';

const fields = {
  category: { label: 'Category' },
  brand: { label: 'Brand' },
  tags: { label: 'Tags' },
  inStock: { label: 'In stock' },
  price: { label: 'Price' },
  rating: { label: 'Rating' },
  sold: { label: 'Units sold' },
  released: { label: 'Released' },
};

/** Builds the products in a real worker. A story adds provider props with `parameters.lyra`. */
export const withProducts: Decorator = (Story, { parameters }) => (
  <LyraProvider
    items={products}
    config={productConfig}
    fields={fields}
    locale="en-US"
    {...parameters.lyra}
  >
    <div style={{ maxWidth: 480, fontFamily: 'system-ui, sans-serif' }}>
      <Story />
    </div>
  </LyraProvider>
);
