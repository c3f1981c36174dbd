import type { SortKey } from '../../contract/query.ts';
import type { LyraState } from '../types.ts';

/** The state's sort, with each order spelt out. */
export function sortOf(state: LyraState): Required<SortKey>[] {
  return [state.sort ?? []]
    .flat()
    .filter((key) => typeof key?.field === 'string')
    .map(({ field, order }) => ({ field, order: order === 'desc' ? 'desc' : 'asc' }));
}

/** The state with this sort. Of an empty one, no trace stays. */
export function withSort(state: LyraState, sort: readonly SortKey[]): LyraState {
  const next: LyraState = { ...state, sort };
  if (sort.length === 0) delete next.sort;
  return next;
}

/** The sort after a press on a field's header: `first`, then the reverse, then none. */
export function toggledSort(
  [leading]: readonly SortKey[],
  field: string,
  first: 'asc' | 'desc',
): SortKey[] {
  if (leading?.field !== field) return [{ field, order: first }];
  return leading.order === first ? [{ field, order: first === 'asc' ? 'desc' : 'asc' }] : [];
}
