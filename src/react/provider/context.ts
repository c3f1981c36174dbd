import { createContext, useContext, useSyncExternalStore, type Context } from 'react';
import { LyraError } from '../../contract/error.ts';
import type { Display, Displays } from '../display/display.ts';
import type { LyraStore } from './store.ts';

export const StoreContext = createContext<LyraStore | null>(null);
export const DisplayContext = createContext<Displays | null>(null);

function useProvided<T>(context: Context<T | null>): T {
  const value = useContext(context);
  if (value) return value;
  throw new LyraError(
    'MISSING_PROVIDER',
    'A lyra-react hook or component has no <LyraProvider> above it. Wrap it in one; ' +
      'the component that renders the provider is itself outside it.',
  );
}

export function useStore(): LyraStore {
  return useProvided(StoreContext);
}

const subscribeToNothing = () => () => {};

export function useDisplay(): Display {
  const { inBrowser, onServer } = useProvided(DisplayContext);
  return useSyncExternalStore(subscribeToNothing, inBrowser, onServer);
}
