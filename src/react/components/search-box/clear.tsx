import { forwardRef } from 'react';
import { useMessages } from '../../display/use-messages.ts';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { useSearchBox, type SearchBoxState } from './context.ts';

export const SearchBoxClear = /* @__PURE__ */ forwardRef<
  HTMLButtonElement,
  PartProps<'button', SearchBoxState>
>(function SearchBoxClear(props, ref) {
  const { state, inputRef } = useSearchBox();
  const messages = useMessages();
  return usePart('search-box-clear', 'button', props, ref, {
    state,
    when: state.search !== '',
    props: {
      type: 'button',
      'aria-label': messages.clearField(state.label),
      onClick() {
        state.clear();
        inputRef.current?.focus();
      },
      children: messages.clear,
    },
  });
});
