import { forwardRef } from 'react';
import {
  useChosenFilters,
  type ChosenFilters,
  type ChosenFiltersOptions,
} from './active-filters/use-chosen-filters.ts';
import { useMessages } from '../display/use-messages.ts';
import type { PartProps } from './part/types.ts';
import { usePart } from './part/use-part.ts';

/** What `<ClearFilters>` gives to its functions. */
export type ClearFiltersState = ChosenFilters;

/** Props of `<ClearFilters>`. */
export type ClearFiltersProps = PartProps<'button', ClearFiltersState, ChosenFiltersOptions>;

/** A button that takes back the user's choices. The sort stays. */
export const ClearFilters = /* @__PURE__ */ forwardRef<HTMLButtonElement, ClearFiltersProps>(
  function ClearFilters({ fields, includeSearch, ...props }, ref) {
    const messages = useMessages();
    const state = useChosenFilters({ fields, includeSearch });
    const disabled = state.active.length === 0;
    return usePart('clear-filters', 'button', props, ref, {
      state,
      data: { disabled },
      props: {
        type: 'button',
        // A `disabled` button would drop the focus on its own click.
        'aria-disabled': disabled || undefined,
        onClick: disabled ? undefined : state.clear,
        children: messages.clearFilters,
      },
    });
  },
);
