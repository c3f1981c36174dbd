import type { LyraState } from '../types.ts';

/** The state's search text. A state from a link or from storage may hold anything there. */
export function searchOf({ search }: LyraState): string {
  return typeof search === 'string' ? search : '';
}

/** The state with this search text. Of an empty one, no trace stays. */
export function withSearch(state: LyraState, search: string): LyraState {
  const next: LyraState = { ...state, search };
  if (!search) delete next.search;
  return next;
}
