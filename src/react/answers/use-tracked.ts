import { useCallback, useState, useSyncExternalStore } from 'react';
import { useStore } from '../provider/context.ts';
import type { StoreSnapshot } from '../provider/store.ts';
import { useCommitEffect } from '../provider/use-commit-effect.ts';
import { Tracker } from './tracker.ts';

/**
 * Reads from the store, and renders again only when a property that the caller has read changes.
 * For one snapshot, `select` must give properties of the same identity each time.
 */
export function useTracked<Result extends object>(
  select: (snapshot: StoreSnapshot) => Result,
): Result {
  const store = useStore();
  const [tracker] = useState(() => new Tracker<Result>());
  const subscribe = useCallback(
    (onChange: () => void) => {
      tracker.listen(onChange);
      const unsubscribe = store.subscribe(tracker.check);
      return () => {
        tracker.listen(undefined);
        unsubscribe();
      };
    },
    [store, tracker],
  );
  const view = useSyncExternalStore(
    subscribe,
    () => tracker.view(select(store.snapshot)),
    () => tracker.view(select(store.initialSnapshot)),
  );
  useCommitEffect(() => tracker.commit(view, () => select(store.snapshot)));
  return view;
}
