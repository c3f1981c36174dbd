import { forwardRef } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { useSearchBox, type SearchBoxState } from './context.ts';

export const SearchBoxLabel = /* @__PURE__ */ forwardRef<
  HTMLLabelElement,
  PartProps<'label', SearchBoxState>
>(function SearchBoxLabel(props, ref) {
  const { state, inputId, labelId } = useSearchBox();
  return usePart('search-box-label', 'label', props, ref, {
    state,
    props: { id: labelId, htmlFor: inputId, children: state.label },
  });
});
