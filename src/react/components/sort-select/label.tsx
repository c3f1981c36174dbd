import { forwardRef } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { useSortSelect, type SortSelectState } from './context.ts';

export const SortSelectLabel = /* @__PURE__ */ forwardRef<
  HTMLLabelElement,
  PartProps<'label', SortSelectState>
>(function SortSelectLabel(props, ref) {
  const { state, selectId, labelId } = useSortSelect();
  return usePart('sort-select-label', 'label', props, ref, {
    state,
    props: { id: labelId, htmlFor: selectId, children: state.label },
  });
});
