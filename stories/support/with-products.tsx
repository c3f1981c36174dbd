import type { Decorator } from '@storybook/react-vite';
import { LyraProvider } from 'lyra-react';
import { createLyraClient, type LyraClient, type LyraClientOptions } from 'lyra-react/client';
import { productConfig, productFields, products, type Product } from './products.ts';
import { Total } from './total.tsx';

const clients = new Map<unknown, LyraClient<Product>>();

/** One worker for each source serves every story on a page. Each story still has its own choices. */
function sharedClient({ src }: LyraClientOptions) {
  const source = src ? { src } : { items: products, config: productConfig };
  if (!clients.has(src)) clients.set(src, createLyraClient<Product>(source));
  return clients.get(src);
}

/**
 * Puts a story in a provider of the products, above their total. `parameters.lyra` adds provider
 * props, such as a source of the story's own; `false` leaves the provider to the story.
 */
export const withProducts: Decorator = (Story, { parameters: { lyra = {} } }) =>
  lyra === false ? (
    <Story />
  ) : (
    <LyraProvider
      client={lyra.items ? undefined : sharedClient(lyra)}
      fields={productFields}
      locale="en-US"
      {...lyra}
    >
      <Story />
      <Total />
    </LyraProvider>
  );
