import { useCallback, useState, type SyntheticEvent } from 'react';
import type { PlainFilter } from '../../contract/plain.ts';
import { derived } from '../../state/by-value.ts';
import { withFieldCleared } from '../../state/choices/aliases.ts';
import { usableChoices } from '../../state/choices/usable.ts';
import { narrowed } from '../../state/requests/filters.ts';
import type { LyraState } from '../../state/types.ts';
import { useTracked } from '../answers/use-tracked.ts';
import { listActiveChoices, type ActiveChoice } from '../display/active-choices.ts';
import { useDisplay, useStore } from '../provider/context.ts';
import type { FieldName } from '../provider/register.ts';

/** What `useLyraState` returns. */
export interface UseLyraStateResult {
  /** The user's choices. */
  state: LyraState;
  /** Replaces the state, with a value or by a function of the current one. */
  setState: (update: LyraState | ((state: LyraState) => LyraState)) => void;
  /** Removes the filters on a field, or all of them and the search. The sort stays. Works as an `onClick`. */
  clear: (field?: FieldName | SyntheticEvent | Event) => void;
  /** Each choice that applies to the bundle. */
  active: ActiveChoice[];
  /** Those choices and the scope as one filter, to ask the client for all matches. */
  filter: PlainFilter;
}

/** The user's choices, and the functions that change them. */
export function useLyraState(): UseLyraStateResult {
  const store = useStore();
  const { setState } = store;
  const display = useDisplay();
  const clear = useCallback(
    (field: unknown) =>
      store.setState((state) => {
        if (typeof field === 'string')
          return withFieldCleared(state, store.snapshot.manifest, field);
        return state.sort ? { sort: state.sort } : {};
      }),
    [store],
  );
  const [derive] = useState(() => ({
    choices: derived(usableChoices),
    active: derived(listActiveChoices),
    filter: derived(narrowed<PlainFilter>),
  }));

  return useTracked(({ state, scope, manifest }) => {
    const choices = derive.choices(state, manifest);
    return {
      state,
      setState,
      clear,
      active: derive.active(choices, manifest, display, setState),
      filter: derive.filter(choices, scope),
    };
  });
}
