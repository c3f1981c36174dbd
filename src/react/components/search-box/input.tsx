import { forwardRef, useState } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { useSearchBox, type SearchBoxState } from './context.ts';

export const SearchBoxInput = /* @__PURE__ */ forwardRef<
  HTMLInputElement,
  PartProps<'input', SearchBoxState>
>(function SearchBoxInput(props, ref) {
  const { state, inputId, labelId, inputRef, placeholder, dropDraft } = useSearchBox();
  // Writing to the input would end an input method's composition, so until then its text wins.
  const [composed, setComposed] = useState<string | null>(null);
  return usePart('search-box-input', 'input', props, ref, {
    state,
    ref: inputRef,
    props: {
      id: inputId,
      // With type="search", some browsers would add a second clear button.
      type: 'text',
      role: 'searchbox',
      inputMode: 'search',
      enterKeyHint: 'search',
      autoComplete: 'off',
      autoCorrect: 'off',
      autoCapitalize: 'none',
      spellCheck: false,
      'aria-labelledby': 'aria-label' in props ? undefined : labelId,
      // The name where there is no Label part.
      'aria-label': state.label,
      placeholder,
      disabled: !state.isSearchable,
      value: composed ?? state.search,
      // Phone keyboards compose every word, so the search does not wait for the end.
      onChange({ currentTarget: { value } }) {
        setComposed((text) => (text === null ? null : value));
        state.setSearch(value);
      },
      onCompositionStart: ({ currentTarget }) => setComposed(currentTarget.value),
      onCompositionEnd({ currentTarget }) {
        setComposed(null);
        state.setSearch(currentTarget.value);
      },
      onKeyDown(event) {
        // Safari ends a composition before the key that ends it, which then has the code 229.
        const isComposing = composed !== null || event.keyCode === 229;
        if (event.key !== 'Escape' || isComposing || state.search === '') return;
        // A dialog round the box closes only on the next Escape.
        event.preventDefault();
        event.stopPropagation();
        state.clear();
      },
      onBlur: dropDraft,
    },
  });
});
