import { forwardRef } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { useFacetList, type FacetListState } from './context.ts';

export const FacetListLabel = /* @__PURE__ */ forwardRef<
  HTMLLegendElement,
  PartProps<'legend', FacetListState>
>(function FacetListLabel(props, ref) {
  const { state } = useFacetList();
  return usePart('facet-list-label', 'legend', props, ref, {
    state,
    props: { children: state.label },
  });
});
