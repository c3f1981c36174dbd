import { forwardRef } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import type { FacetValue } from '../../hooks/use-facet-summary.ts';
import { itemData, useFacetItem, useFacetList } from './context.ts';

export const FacetListCount = /* @__PURE__ */ forwardRef<
  HTMLSpanElement,
  PartProps<'span', FacetValue>
>(function FacetListCount(props, ref) {
  const { formatCount } = useFacetList();
  const state = useFacetItem();
  return usePart('facet-list-count', 'span', props, ref, {
    state,
    data: itemData(state),
    props: { children: formatCount(state.count) },
  });
});
