import type { Displays } from '../display/display.ts';
import type { LyraStore } from './store.ts';

/**
 * Makes the number format in a task of its own while the worker finds the first answers, whose
 * render is long enough without it. Returns the function that calls this off.
 */
export function warmFormats(store: LyraStore, displays: Displays): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const warmOnceLoaded = () => {
    if (store.snapshot.manifest) timer ??= setTimeout(() => displays.inBrowser().formatCount(0));
  };
  warmOnceLoaded();
  const unsubscribe = store.subscribe(warmOnceLoaded);
  return () => {
    unsubscribe();
    clearTimeout(timer);
  };
}
