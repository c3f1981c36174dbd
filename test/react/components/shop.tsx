import { render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { LyraProvider, useLyraQuery, useLyraState } from '../../../src/index.ts';

export const items = [
  { id: 1, colour: 'red', size: 'S', tags: ['new', 'sale'], price: 12, day: '2024-01-01' },
  { id: 2, colour: 'red', size: 'M', tags: ['new'], price: 50, day: '2024-01-10T18:00:00Z' },
  { id: 3, colour: 'red', size: 'M', tags: ['sale'], price: 180, day: '2024-01-20' },
  { id: 4, colour: 'blue', size: 'L', tags: [], price: 1000, day: '2024-02-01' },
  { id: 5, colour: 'blue', size: 'L', tags: ['new'], price: 1600, day: '2024-02-10' },
  { id: 6, colour: 'green', size: 'S', tags: ['sale'], price: 2012, day: '2024-03-01' },
];
const config = { datasetId: 'shop', equal: ['colour', 'size', 'tags'], ranges: ['price', 'day'] };

function Probe() {
  const { total, isLoading, isStale } = useLyraQuery({ limit: 0 });
  return (
    <div hidden>
      <p data-testid="total">{isLoading || isStale ? NaN.toString() : total}</p>
      <p data-testid="state">{JSON.stringify(useLyraState().state)}</p>
    </div>
  );
}

export const shownTotal = () => Number(screen.getByTestId('total').textContent);
export const shownState = () => JSON.parse(screen.getByTestId('state').textContent);

/** Renders under a provider with the real engine, and waits for the first answers. */
export async function renderInShop(ui, providerProps = {}) {
  const wrapper = ({ children }) => (
    <StrictMode>
      <LyraProvider items={items} config={config} locale="en-US" {...providerProps}>
        {children}
        <Probe />
      </LyraProvider>
    </StrictMode>
  );
  const view = render(ui, { wrapper });
  await screen.findByText(/^\d+$/, { selector: '[data-testid=total]' }, { timeout: 20_000 });
  return view;
}

/** Provider props for records that have only a price. */
export function withPrices(...prices) {
  return {
    items: prices.map((price) => ({ price })),
    config: { datasetId: 'prices', ranges: ['price'] },
  };
}

export const part = (name) => document.querySelector(`[data-lyra="${name}"]`);
export const parts = (name) => [...document.querySelectorAll(`[data-lyra="${name}"]`)];
