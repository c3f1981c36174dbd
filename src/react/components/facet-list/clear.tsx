import { forwardRef } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';

import { useMessages } from '../../hooks/use-messages.ts';
import { useFacetList, type FacetListState } from './context.ts';

export const FacetListClear = /* @__PURE__ */ forwardRef<
  HTMLButtonElement,
  PartProps<'button', FacetListState>
>(function FacetListClear(props, ref) {
  const { state } = useFacetList();
  const messages = useMessages();
  return usePart('facet-list-clear', 'button', props, ref, {
    state,
    when: state.isActive,
    props: {
      type: 'button',
      'aria-label': messages.clearField(state.label),
      onClick: () => state.clear(),
      children: messages.clear,
    },
  });
});
