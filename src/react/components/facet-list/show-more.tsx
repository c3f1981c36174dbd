import { forwardRef } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';

import { useMessages } from '../../hooks/use-messages.ts';
import { useFacetList, type FacetListState } from './context.ts';

export const FacetListShowMore = /* @__PURE__ */ forwardRef<
  HTMLButtonElement,
  PartProps<'button', FacetListState>
>(function FacetListShowMore(props, ref) {
  const { state } = useFacetList();
  const messages = useMessages();
  return usePart('facet-list-show-more', 'button', props, ref, {
    state,
    when: state.hasMore || state.isExpanded,
    data: { expanded: !state.hasMore },
    props: {
      type: 'button',
      onClick: state.hasMore ? state.showMore : state.showLess,
      children: state.hasMore ? messages.showMore : messages.showLess,
    },
  });
});
