import type { LyraStore } from '../provider/store.ts';
import { useCommitEffect } from '../provider/use-commit-effect.ts';
import { syncUrl } from './sync-url.ts';

/** Whether, and how, a provider keeps its state in the page's URL. */
export type UrlSync =
  | boolean
  | {
      /** Starts every parameter's name: `'shop'` gives `shop.q`. @default '' */
      prefix?: string;
      /** Whether a change adds a history entry or rewrites the current one. @default 'push' */
      history?: 'push' | 'replace';
    };

/** Reads the URL after the first render, so that hydration sees what the server saw. */
export function useUrlSync(store: LyraStore, urlSync: UrlSync | undefined): void {
  const isOn = Boolean(urlSync);
  const { prefix, history = 'push' } = (urlSync !== true && urlSync) || {};
  useCommitEffect(
    () => (isOn ? syncUrl(store, prefix, history === 'push') : undefined),
    [store, isOn, prefix, history],
  );
}
