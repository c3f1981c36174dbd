import { forwardRef, useEffect, useId } from 'react';
import { findField } from '../../../state/fields.ts';
import { extendTracked } from '../../answers/extend-tracked.ts';
import { useTracked } from '../../answers/use-tracked.ts';
import { useSort } from '../../hooks/use-sort.ts';
import { checkFields } from '../../provider/check-fields.ts';
import { useDisplay, useStore } from '../../provider/context.ts';
import { useByValue } from '../../provider/use-by-value.ts';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { SortSelectContext, type SortSelectState } from './context.ts';
import { SortSelectLabel } from './label.tsx';
import { listSortOptions, sortValue, usualSorts, type SortOption } from './options.ts';
import { SortSelectSelect } from './select.tsx';

export interface OwnProps {
  /** The orders on offer. @default each range field, in both directions */
  options?: readonly SortOption[];
  /** The control's name. @default the `sortBy` message */
  label?: string;
}

/** Props of `<SortSelect>`. */
export type SortSelectProps = PartProps<'div', SortSelectState, OwnProps>;

export const SortSelectRoot = /* @__PURE__ */ forwardRef<HTMLDivElement, SortSelectProps>(
  function SortSelect({ options, label, ...props }, ref) {
    const display = useDisplay();
    const { messages } = display;
    const result = useSort();
    const { manifest, isSearching } = useTracked((snapshot) => ({
      manifest: snapshot.manifest,
      isSearching: Boolean(snapshot.context?.choices.search),
    }));
    const store = useStore();
    const named = useByValue(
      (options ?? []).flatMap(({ sort }) => sort ?? []).map(({ field }) => field),
    );
    useEffect(() => checkFields(store, '<SortSelect>', named), [store, named]);
    const current = result.sort.filter(({ field }) => !manifest || findField(manifest, field));
    const noOrder = isSearching ? messages.relevance : messages.defaultOrder;
    const state: SortSelectState = extendTracked(result, {
      label: label ?? messages.sortBy,
      options: listSortOptions(options ?? usualSorts(manifest), current, noOrder, display),
      value: sortValue(current),
    });
    const parent = { state, selectId: useId(), labelId: useId() };
    const element = usePart('sort-select', 'div', props, ref, {
      state,
      data: { active: current.length > 0 },
      props: {
        children: (
          <>
            <SortSelectLabel /> <SortSelectSelect />
          </>
        ),
      },
    });
    return <SortSelectContext.Provider value={parent}>{element}</SortSelectContext.Provider>;
  },
);
