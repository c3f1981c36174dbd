import { forwardRef } from 'react';
import { useMessages } from '../../display/use-messages.ts';
import { useFocusRescue } from '../../focus/use-focus-rescue.ts';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { ActiveFiltersContext, type ActiveFiltersState } from './context.ts';
import { ActiveFiltersItems } from './items.tsx';
import { useChosenFilters, type ChosenFiltersOptions } from './use-chosen-filters.ts';

/** Props of `<ActiveFilters>`. */
export type ActiveFiltersProps = PartProps<'div', ActiveFiltersState, ChosenFiltersOptions>;

export const ActiveFiltersRoot = /* @__PURE__ */ forwardRef<HTMLDivElement, ActiveFiltersProps>(
  function ActiveFilters({ fields, includeSearch, ...props }, ref) {
    const messages = useMessages();
    const state = useChosenFilters({ fields, includeSearch });
    const focusHandlers = useFocusRescue('button, [data-lyra="active-filters-remove"]');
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
