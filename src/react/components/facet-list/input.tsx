import { forwardRef } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import type { FacetValue } from '../../hooks/use-facet-summary.ts';
import { itemData, useFacetItem, useFacetList } from './context.ts';

export const FacetListInput = /* @__PURE__ */ forwardRef<
  HTMLInputElement,
  PartProps<'input', FacetValue>
>(function FacetListInput(props, ref) {
  const { state: list, name } = useFacetList();
  const state = useFacetItem();
  return usePart('facet-list-input', 'input', props, ref, {
    state,
    data: itemData(state),
    props: {
      type: list.mode === 'one' ? 'radio' : 'checkbox',
      name,
      value: String(state.value),
      checked: state.selected,
      onChange: () => list.toggle(state.value),
    },
  });
});
