import { useLyraQuery } from 'lyra-react';

/** How long a play function waits for the worker to start and build the bundle. */
export const LOADING = { timeout: 20_000 };

/** The number of matches, to show what a control does. */
export function Total() {
  const { total, isLoading } = useLyraQuery({ limit: 0 });
  return <p>{isLoading ? 'Loading…' : Total.text(total)}</p>;
}

Total.text = (total: number) => `${total.toLocaleString('en-US')} products`;
