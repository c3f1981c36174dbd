import { useMemo, useState } from 'react';
import type { SortKey } from '../../contract/query.ts';
import { derived } from '../../state/by-value.ts';
import { sortOf, toggledSort, withSort } from '../../state/choices/sort.ts';
import { useStore } from '../provider/context.ts';
import type { FieldName } from '../provider/register.ts';
import { useTracked } from '../answers/use-tracked.ts';

/** What `useSort` returns. Its functions keep their identity. */
export interface UseSortResult {
  /** The order of the rows, with each `order` spelt out. Empty when none is chosen. */
  sort: readonly Required<SortKey>[];
  /** Replaces the order. `null` or an empty list removes it. */
  setSort: (sort: SortKey | readonly SortKey[] | null) => void;
  /** Steps a field through `first` (`'asc'` by default), the reverse and none, as a column header does. */
  toggle: (field: FieldName, first?: 'asc' | 'desc') => void;
  /** Removes the order. Works as an `onClick`. */
  clear: () => void;
}

/** The order of the rows, and the functions that change it. */
export function useSort(): UseSortResult {
  const { setState } = useStore();
  const actions = useMemo<Omit<UseSortResult, 'sort'>>(
    () => ({
      setSort: (sort) => setState((state) => withSort(state, [sort ?? []].flat())),
      toggle: (field, first = 'asc') =>
        setState((state) => withSort(state, toggledSort(sortOf(state), field, first))),
      clear: () => setState((state) => withSort(state, [])),
    }),
    [setState],
  );
  const [deriveSort] = useState(() => derived(sortOf));
  return useTracked(({ state }) => ({ sort: deriveSort(state), ...actions }));
}
