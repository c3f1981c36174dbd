import type { LyraClientStatus } from './types.ts';

export const LOADING: LyraClientStatus = {
  status: 'loading',
  progress: { loaded: 0, total: null },
  error: null,
  manifest: null,
};

interface StatusStore {
  get: () => LyraClientStatus;
  update: (change: Partial<LyraClientStatus>) => void;
  subscribe: (listener: () => void) => () => void;
}

/** Holds a status that keeps its identity, and that of its progress, until it changes. */
export function createStatusStore(): StatusStore {
  let current = LOADING;
  const listeners = new Set<() => void>();

  return {
    get: () => current,
    update(change) {
      const next = { ...current, ...change };
      const { progress } = current;
      if (next.progress.loaded === progress.loaded && next.progress.total === progress.total) {
        next.progress = progress;
      }
      const keys = Object.keys(next) as (keyof LyraClientStatus)[];
      if (keys.every((key) => next[key] === current[key])) return;
      current = next;
      for (const listener of Array.from(listeners)) {
        try {
          listener();
        } catch (error) {
          // A listener's fault must neither fail the load nor silence the other listeners.
          console.error(error);
        }
      }
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}
