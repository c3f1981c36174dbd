import type { LyraClient, LyraClientStatus } from '../../client/types.ts';
import { useStore } from '../provider/context.ts';
import type { RegisteredItem } from '../provider/register.ts';
import { useTracked } from '../answers/use-tracked.ts';

/** What `useLyra` returns. */
export interface UseLyraResult<Item = RegisteredItem> extends LyraClientStatus {
  /** After an error, tries again. */
  retry: () => void;
  /** The client behind the hooks, for calls of your own. `null` until the provider has mounted. */
  client: LyraClient<Item> | null;
}

/**
 * Tells where the loading of the bundle stands. While a new `src` loads, `manifest` and `client`
 * are still those of the bundle on screen.
 */
export function useLyra<Item = RegisteredItem>(): UseLyraResult<Item> {
  const { retry } = useStore();
  return useTracked(({ status, progress, error, manifest, client }) => ({
    status,
    progress,
    error,
    retry,
    manifest,
    client: client as LyraClient<Item> | null,
  }));
}
