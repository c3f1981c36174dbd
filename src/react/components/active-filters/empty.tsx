import { forwardRef } from 'react';
import { useMessages } from '../../display/use-messages.ts';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { useActiveFilters, type ActiveFiltersState } from './context.ts';

export const ActiveFiltersEmpty = /* @__PURE__ */ forwardRef<
  HTMLSpanElement,
  PartProps<'span', ActiveFiltersState>
>(function ActiveFiltersEmpty(props, ref) {
  const state = useActiveFilters();
  const messages = useMessages();
  return usePart('active-filters-empty', 'span', props, ref, {
    state,
    when: state.active.length === 0,
    props: { children: messages.noFilters },
  });
});
