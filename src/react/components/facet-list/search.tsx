import { forwardRef } from 'react';
import { useMessages } from '../../display/use-messages.ts';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { useFacetList, type FacetListState } from './context.ts';

export const FacetListSearch = /* @__PURE__ */ forwardRef<
  HTMLInputElement,
  PartProps<'input', FacetListState>
>(function FacetListSearch(props, ref) {
  const { state } = useFacetList();
  const name = useMessages().searchField(state.label);
  return usePart('facet-list-search', 'input', props, ref, {
    state,
    props: {
      type: 'search',
      'aria-label': name,
      placeholder: name,
      autoComplete: 'off',
      spellCheck: false,
      value: state.search,
      onChange: (event) => state.setSearch(event.currentTarget.value),
      onKeyDown(event) {
        if (event.nativeEvent.isComposing) return;
        // Looking for a value must not submit a form, nor emptying the input close a dialog.
        if (event.key === 'Enter') event.preventDefault();
        if (event.key !== 'Escape' || !state.search) return;
        event.preventDefault();
        event.stopPropagation();
        state.setSearch('');
      },
    },
  });
});
