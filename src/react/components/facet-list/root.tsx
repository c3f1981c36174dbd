import { forwardRef, useId, useState } from 'react';
import { extendTracked } from '../../hooks/extend-tracked.ts';
import { useFacetAnswers, type UseFacetSummaryOptions } from '../../hooks/use-facet-summary.ts';
import { useField } from '../../hooks/use-field.ts';
import type { FieldName } from '../../provider/register.ts';
import { useRootPart } from '../part/use-root-part.tsx';
import type { PartProps } from '../part/types.ts';
import { useFocusRescue } from '../part/use-focus-rescue.ts';
import { FacetListClear } from './clear.tsx';
import { FacetListContext, type FacetListState } from './context.ts';
import { FacetListEmpty } from './empty.tsx';
import { FacetListItems } from './items.tsx';
import { FacetListLabel } from './label.tsx';
import { FacetListShowMore } from './show-more.tsx';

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
      ...props
    } = allProps;
    const [added, setAdded] = useState(0);
    const text = useField(field);
    const { result: summary, isStaleIn } = useFacetAnswers(field, {
      mode,
      sortBy,
      includeEmpty,
      includeNull,
      measure,
      label: labelField,
      limit: limit + added,
    });
    const { values, valueCount } = summary;
    const isChosen = ({ selected, excluded }: (typeof values)[number]) => selected || excluded;
    // A value that is listed only because it is chosen, with no matches, is not among `valueCount`.
    const counted = values.filter(
      ({ value, count }, index) =>
        value !== null && (count > 0 || (includeEmpty && index < limit + added)),
    );
    const pastLimit = values.slice(limit + added).filter(({ value }) => value !== null);
    const state: FacetListState = extendTracked(summary, {
      label: label ?? text.label,
      mode,
      isActive: values.some(isChosen),
      // Right after "Show less", the longer answer is still on screen.
      hasMore: valueCount > counted.length || !pastLimit.every(isChosen),
      isExpanded: added > 0 && valueCount > limit,
      showMore: () => setAdded(added + showMoreStep),
      showLess: () => setAdded(0),
    });
    const parent = {
      state,
      name: useId(),
      excludable,
      largestCount: values.reduce((largest, { count }) => Math.max(largest, count), 1),
      formatCount: text.formatCount,
    };

    const element = useRootPart('facet-list', 'fieldset', props, ref, {
      state,
      isStaleIn,
      data: { field, mode, active: state.isActive },
      props: {
        ...useFocusRescue(),
        'aria-busy': state.isLoading,
        children: (
          <>
            <FacetListLabel />
            <FacetListItems />
            <FacetListEmpty />
            <FacetListShowMore />
            <FacetListClear />
          </>
        ),
      },
    });
    return <FacetListContext.Provider value={parent}>{element}</FacetListContext.Provider>;
  },
);
