import { screen, waitFor } from '@testing-library/react';
import { expect } from 'vitest';
import { parts, shownTotal } from './shop.tsx';

export const box = (name) => screen.getByRole('checkbox', { name });
export const button = (name) => screen.getByRole('button', { name });
export const totalBecomes = (total) => waitFor(() => expect(shownTotal()).toBe(total));

/** Waits until a component lists these options, written as `[x]red 3` or `blue 2`. */
export function listBecomes(component, expected) {
  const text = (option) => ('selected' in option.dataset ? '[x]' : '') + option.textContent.trim();
  return waitFor(() => expect(parts(`${component}-option`).map(text)).toEqual(expected));
}

/** Provider props for these records. */
export const withData = (items, config) => ({ items, config: { datasetId: 'test', ...config } });
