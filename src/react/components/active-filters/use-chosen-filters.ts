import { withoutField } from '../../../state/choices/lists.ts';
import { withSearch } from '../../../state/choices/search.ts';
import type { FieldName } from '../../provider/register.ts';
import type { ActiveChoice } from '../../display/active-choices.ts';
import { useLyraState } from '../../hooks/use-lyra-state.ts';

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
  const isCovered = ({ operator, field }: ActiveChoice) =>
    operator === 'search' ? includeSearch : (fields?.some((name) => name === field) ?? true);
  return {
    active: active.filter(isCovered),
    clear: () =>
      setState((state) => {
        const {
          equal: _equal,
          notEqual: _not,
          containsAll: _all,
          ranges: _ranges,
          ...rest
        } = state;
        const next = fields?.reduce((left, field) => withoutField(left, field), state) ?? rest;
        return includeSearch ? withSearch(next, '') : next;
      }),
  };
}
