import { withoutField } from '../../../state/choices/lists.ts';
import { withSearch } from '../../../state/choices/search.ts';
import { namesOf } from '../../../state/fields.ts';
import type { LyraState } from '../../../state/types.ts';
import { useTracked } from '../../answers/use-tracked.ts';
import type { ActiveChoice } from '../../display/active-choices.ts';
import { useLyraState } from '../../hooks/use-lyra-state.ts';
import type { FieldName } from '../../provider/register.ts';

/** Which of the user's choices a control covers. */
export interface ChosenFiltersOptions {
  /** Only the choices on these fields. @default all fields */
  fields?: readonly FieldName[];
  /** Whether the search text is among them. @default true, unless `fields` is given */
  includeSearch?: boolean;
}

export interface ChosenFilters {
  /** The choices that the control covers. */
  active: ActiveChoice[];
  /** Takes them all back, as one change. */
  clear: () => void;
}

export function useChosenFilters({
  fields,
  includeSearch = !fields,
}: ChosenFiltersOptions): ChosenFilters {
  const { active, setState } = useLyraState();
  const { manifest } = useTracked((snapshot) => ({ manifest: fields ? snapshot.manifest : null }));
  const names = fields?.flatMap((field) => namesOf(manifest, field));
  const isCovered = ({ operator, field }: ActiveChoice) =>
    operator === 'search' ? includeSearch : (names?.includes(field) ?? true);

  function cleared(state: LyraState): LyraState {
    const { equal: _equal, notEqual: _not, containsAll: _all, ranges: _ranges, ...rest } = state;
    const next = names?.reduce((left, field) => withoutField(left, field), state) ?? rest;
    return includeSearch ? withSearch(next, '') : next;
  }

  return { active: active.filter(isCovered), clear: () => setState(cleared) };
}
