import { forwardRef, useCallback, useId, useState } from 'react';
import { extendTracked } from '../../answers/extend-tracked.ts';
import type { FacetValue } from '../../display/facet-values.ts';
import { useField } from '../../display/use-field.ts';
import { useFocusRescue } from '../../focus/use-focus-rescue.ts';
import { useFacetAnswers, type UseFacetSummaryOptions } from '../../hooks/use-facet-summary.ts';
import type { FieldName } from '../../provider/register.ts';
import { largestCount } from '../option-group/family.ts';
import { useExpansion } from '../option-group/use-expansion.ts';
import type { PartProps } from '../part/types.ts';
import { useRootPart } from '../part/use-root-part.tsx';
import { FacetListContext, parts, type FacetListState } from './context.ts';
import { FacetListItems } from './items.tsx';
import { FacetListSearch } from './search.tsx';

export interface OwnProps extends Pick<
  UseFacetSummaryOptions,
  'mode' | 'includeEmpty' | 'includeNull' | 'measure'
> {
  /** The facet to list. */
  field: FieldName;
  /** The list's name. @default the field's label in the provider's `fields`, or its name */
  label?: string;
  /** The alias that labels the values, or `false` for none. @default the facet's first alias */
  labelField?: string | false;
  /** By `count`, the largest comes first. @default 'count' */
  sortBy?: 'value' | 'count';
  /** How many values are listed at first. Ticked and excluded ones are listed past it. @default 10 */
  limit?: number;
  /** How many values each press of "Show more" adds. @default 20 */
  showMoreStep?: number;
  /** Gives each value a button that excludes it. @default false */
  excludable?: boolean;
  /** Adds an input that searches the values. @default false */
  searchable?: boolean;
}

/** Props of `<FacetList>`. */
export type FacetListProps = PartProps<'fieldset', FacetListState, OwnProps>;

export const FacetListRoot = /* @__PURE__ */ forwardRef<HTMLFieldSetElement, FacetListProps>(
  function FacetList(allProps, ref) {
    const {
      field,
      label,
      mode = 'any',
      sortBy = 'count',
      includeEmpty,
      includeNull,
      measure,
      labelField,
      limit = 10,
      showMoreStep = 20,
      excludable = false,
      searchable = false,
      ...props
    } = allProps;
    const { shown, showMore, showLess } = useExpansion(limit, showMoreStep);
    const [search, setSearch] = useState('');
    const contains = search.trim() || undefined;
    const name = useId();
    const text = useField(field);
    const { result: summary, isStaleIn } = useFacetAnswers(field, {
      mode,
      sortBy,
      includeEmpty,
      includeNull,
      measure,
      label: labelField,
      limit: shown,
      contains,
    });
    const { values, valueCount, toggle } = summary;
    const isChosen = ({ selected, excluded }: FacetValue) => selected || excluded;
    // A value that is listed only because it is chosen, with no matches, is not among `valueCount`.
    const counted = values.filter(
      ({ value, count }, index) => value !== null && (count > 0 || (includeEmpty && index < shown)),
    );
    const pastLimit = values.slice(shown).filter(({ value }) => value !== null);
    const state: FacetListState = extendTracked(summary, {
      label: label ?? text.label,
      mode,
      isActive: values.some(isChosen),
      // Right after "Show less", the longer answer is still on screen.
      hasMore: valueCount > (contains ? shown : counted.length) || !pastLimit.every(isChosen),
      isExpanded: shown > limit && valueCount > limit,
      showMore,
      showLess,
      search,
      setSearch,
    });
    const parent = {
      state,
      inputOf: ({ value }: FacetValue) => ({
        type: mode === 'one' ? ('radio' as const) : ('checkbox' as const),
        name,
        value: String(value),
      }),
      toggle: useCallback(({ value }: FacetValue) => toggle(value), [toggle]),
      excludable,
      largestCount: largestCount(values),
      formatCount: text.formatCount,
    };

    const element = useRootPart('facet-list', 'fieldset', props, ref, {
      state,
      isStaleIn,
      data: { field, mode, active: state.isActive },
      props: {
        ...useFocusRescue('input'),
        'aria-busy': state.isLoading,
        children: (
          <>
            <parts.Label />
            {searchable && <FacetListSearch />}
            <FacetListItems />
            <parts.Empty />
            <parts.ShowMore />
            <parts.Clear />
          </>
        ),
      },
    });
    return <FacetListContext.Provider value={parent}>{element}</FacetListContext.Provider>;
  },
);
