import { forwardRef } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import type { FacetValue } from '../../hooks/use-facet-summary.ts';
import { itemData, useFacetItem } from './context.ts';

export const FacetListValue = /* @__PURE__ */ forwardRef<
  HTMLSpanElement,
  PartProps<'span', FacetValue>
>(function FacetListValue(props, ref) {
  const state = useFacetItem();
  return usePart('facet-list-value', 'span', props, ref, {
    state,
    data: itemData(state),
    props: { children: state.label },
  });
});
