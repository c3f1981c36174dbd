import { forwardRef } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';

import { useMessages } from '../../hooks/use-messages.ts';
import { useFacetList, type FacetListState } from './context.ts';

export const FacetListEmpty = /* @__PURE__ */ forwardRef<
  HTMLDivElement,
  PartProps<'div', FacetListState>
>(function FacetListEmpty(props, ref) {
  const { state } = useFacetList();
  const messages = useMessages();
  return usePart('facet-list-empty', 'div', props, ref, {
    state,
    when: !state.isLoading && !state.error && state.values.length === 0,
    props: { children: messages.noValues },
  });
});
