import { forwardRef } from 'react';
import { useChosenFilters, type ChosenFiltersOptions } from '../../hooks/use-chosen-filters.ts';
import { useFocusFallback } from '../../hooks/use-focus-fallback.ts';
import { useMessages } from '../../hooks/use-messages.ts';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { ActiveFiltersContext, type ActiveFiltersState } from './context.ts';
import { ActiveFiltersItems } from './items.tsx';

/** Props of `<ActiveFilters>`. */
export type ActiveFiltersProps = PartProps<'div', ActiveFiltersState, ChosenFiltersOptions>;

export const ActiveFiltersRoot = /* @__PURE__ */ forwardRef<HTMLDivElement, ActiveFiltersProps>(
  function ActiveFilters({ fields, includeSearch, ...props }, ref) {
    const messages = useMessages();
    const state = useChosenFilters({ fields, includeSearch });
    const focusHandlers = useFocusFallback('button, [data-lyra="active-filters-remove"]');
    const element = usePart('active-filters', 'div', props, ref, {
      state,
      data: { empty: state.active.length === 0 },
      props: {
        role: 'group',
        'aria-label': messages.activeFilters,
        tabIndex: -1,
        ...focusHandlers,
        children: <ActiveFiltersItems />,
      },
    });
    return <ActiveFiltersContext.Provider value={state}>{element}</ActiveFiltersContext.Provider>;
  },
);
