import type { Decorator } from '@storybook/react-vite';
import { LyraProvider } from 'lyra-react';
import { createLyraClient, type LyraClient } from 'lyra-react/client';
import { productConfig, productFields, products, type Product } from './products.ts';
import { Total } from './total.tsx';

let client: LyraClient<Product> | undefined;

/** One worker serves every story on a page. Each story still has its own choices. */
function sharedClient() {
  return (client ??= createLyraClient({ items: products, config: productConfig }));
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
      client={lyra.src || lyra.items ? undefined : sharedClient()}
      fields={productFields}
      locale="en-US"
      {...lyra}
    >
      <Story />
      <Total />
    </LyraProvider>
  );
