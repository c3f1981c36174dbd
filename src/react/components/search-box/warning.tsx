import { forwardRef } from 'react';
import { useMessages } from '../../display/use-messages.ts';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { useSearchBox, type SearchBoxState } from './context.ts';

export const SearchBoxWarning = /* @__PURE__ */ forwardRef<
  HTMLDivElement,
  PartProps<'div', SearchBoxState>
>(function SearchBoxWarning(props, ref) {
  const { state } = useSearchBox();
  const messages = useMessages();
  const text = state.isSearchable ? state.warnings.join(' ') : messages.noSearch;
  // It stays while empty: screen readers announce changes only in a region that was there before.
  return usePart('search-box-warning', 'div', props, ref, {
    state,
    data: { empty: text === '' },
    props: { role: 'status', children: text },
  });
});
