import { valueKey } from '../by-value.ts';
import { choicesOf, OPERATORS, withChoices } from './lists.ts';
import { searchOf, withSearch } from './search.ts';
import { sortOf, withSort } from './sort.ts';
import type { LyraState } from '../types.ts';

// The order in which values were ticked is no difference.
function choicesKey(state: LyraState, field: string): string {
  return valueKey(OPERATORS.map((name) => choicesOf(state, name, field).map(valueKey).sort()));
}

/** The edits that lead from `base` to `draft`: one for each field, the search and the sort. */
export function editsBetween(
  base: LyraState,
  draft: LyraState,
): ((state: LyraState) => LyraState)[] {
  const fields = OPERATORS.flatMap((name) => Object.keys({ ...base[name], ...draft[name] }));
  const edits = [...new Set(fields)]
    .filter((field) => choicesKey(base, field) !== choicesKey(draft, field))
    .map(
      (field) => (state: LyraState) =>
        OPERATORS.reduce(
          (next, name) => withChoices(next, name, field, choicesOf(draft, name, field)),
          state,
        ),
    );
  if (searchOf(base) !== searchOf(draft)) edits.push((state) => withSearch(state, searchOf(draft)));
  if (valueKey(sortOf(base)) !== valueKey(sortOf(draft))) {
    edits.push((state) => withSort(state, draft.sort ?? []));
  }
  return edits;
}

/** `target` with the edits that lead from `base` to `draft`. */
export function withEdits(target: LyraState, base: LyraState, draft: LyraState): LyraState {
  return editsBetween(base, draft).reduce((state, edit) => edit(state), target);
}
