import type { LyraState } from '../../state/types.ts';
import {
  isGradualParam,
  paramName,
  stateFromSearchParams,
  stateToSearchParams,
} from '../../state/url/search-params.ts';
import type { LyraStore } from '../provider/store.ts';
import { HistoryWriter, queryPieces } from './history-writer.ts';

/** After this many milliseconds of rest, a drag or typing starts a new history entry. */
const GESTURE_PAUSE = 1000;

function changedNames(before: string, after: string): string[] {
  const [a, b] = [new URLSearchParams(before), new URLSearchParams(after)];
  const names = new Set([...a.keys(), ...b.keys()]);
  return [...names].filter((name) => a.getAll(name).join('&') !== b.getAll(name).join('&'));
}

/** Keeps a store and the page's URL in step, until the returned function is called. */
export function syncUrl(store: LyraStore, prefix: string | undefined, pushes: boolean): () => void {
  const toQuery = (state: LyraState) => stateToSearchParams(state, { prefix }).toString();
  const readAddress = () => queryPieces(prefix, true).join('&');
  const initial = store.initialSnapshot.state;
  // A bare URL means the default state, so a cleared state needs a parameter to tell it apart.
  const cleared = toQuery(initial) && new URLSearchParams([[paramName('q', prefix), '']]);

  let address = readAddress();
  let { state } = store.snapshot;
  let query = toQuery(state);
  let gesture: { name: string; time: number } | null = null;
  const writer = new HistoryWriter(prefix, () => (address = readAddress()));

  const linked = stateFromSearchParams(address, { prefix });
  // An initial state that a server read from this very URL is not the app's default.
  const bare = address && toQuery(linked) === toQuery(initial) ? {} : initial;

  function adopt(next: LyraState): void {
    query = toQuery(next);
    gesture = null;
    if (query !== toQuery(store.snapshot.state)) store.restore(next);
  }

  function onStoreChange(): void {
    if (store.snapshot.state === state) return;
    state = store.snapshot.state;
    const before = query;
    query = toQuery(state);
    if (query === before) return;
    const [name, ...others] = changedNames(before, query).filter(
      (changed) => changed !== paramName('page', prefix),
    );
    const isGradual = name !== undefined && others.length === 0 && isGradualParam(name, prefix);
    const goesOn = isGradual && gesture?.name === name && Date.now() - gesture.time < GESTURE_PAUSE;
    gesture = isGradual ? { name, time: Date.now() } : null;
    if (goesOn) writer.writeSoon(query || String(cleared));
    else writer.write(query || String(cleared), pushes);
  }

  function onPopState(): void {
    if (readAddress() === address) return;
    address = readAddress();
    writer.cancel();
    adopt(address ? stateFromSearchParams(address, { prefix }) : bare);
  }

  if (address) adopt(linked);
  state = store.snapshot.state;
  const unsubscribe = store.subscribe(onStoreChange);
  addEventListener('popstate', onPopState);
  // A press may be on a link, and Back should then return to the last state.
  addEventListener('pointerdown', writer.flush, true);
  addEventListener('pagehide', writer.flush);
  return () => {
    unsubscribe();
    removeEventListener('popstate', onPopState);
    removeEventListener('pointerdown', writer.flush, true);
    removeEventListener('pagehide', writer.flush);
    writer.flush();
    writer.cancel();
  };
}
