import type { StoryContext } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { products, type Product } from './products.ts';

type Canvas = StoryContext['canvas'];

/** How long a play function waits for the worker. */
export const LOADING = { timeout: 20_000 };

/** Waits until the line under the story reads so. */
export async function expectStatus(canvas: Canvas, text: string): Promise<void> {
  await waitFor(() => expect(canvas.getByTestId('total').textContent).toBe(text), LOADING);
}

/** Waits until the total is the number of products that pass `matches`: by default, all. */
export function expectTotal(
  canvas: Canvas,
  matches: (product: Product) => boolean = () => true,
): Promise<void> {
  return expectStatus(canvas, `${products.filter(matches).length} products`);
}
