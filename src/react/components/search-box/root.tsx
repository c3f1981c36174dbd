import { forwardRef, useId, useRef } from 'react';
import { extendTracked } from '../../answers/extend-tracked.ts';
import { useMessages } from '../../display/use-messages.ts';
import { useSearchAnswers } from '../../hooks/use-search.ts';
import type { PartProps } from '../part/types.ts';
import { useRootPart } from '../part/use-root-part.tsx';
import { SearchBoxClear } from './clear.tsx';
import { SearchBoxContext, type SearchBoxState } from './context.ts';
import { SearchBoxInput } from './input.tsx';
import { SearchBoxLabel } from './label.tsx';
import { SearchBoxWarning } from './warning.tsx';

export interface OwnProps {
  /** The box's name. @default the `search` message */
  label?: string;
  /** Shown in the empty input. */
  placeholder?: string;
}

/** Props of `<SearchBox>`. */
export type SearchBoxProps = PartProps<'div', SearchBoxState, OwnProps>;

export const SearchBoxRoot = /* @__PURE__ */ forwardRef<HTMLDivElement, SearchBoxProps>(
  function SearchBox({ label, placeholder, ...props }, ref) {
    const messages = useMessages();
    const { result, isStaleIn, dropDraft } = useSearchAnswers();
    const state: SearchBoxState = extendTracked(result, { label: label ?? messages.search });
    const inputRef = useRef<HTMLInputElement>(null);
    const parent = { state, inputId: useId(), labelId: useId(), inputRef, placeholder, dropDraft };
    const element = useRootPart('search-box', 'div', props, ref, {
      state,
      isStaleIn,
      data: { active: state.search !== '', disabled: !state.isSearchable },
      props: {
        role: 'search',
        children: (
          <>
            <SearchBoxLabel /> <SearchBoxInput /> <SearchBoxClear />
            <SearchBoxWarning />
          </>
        ),
      },
    });
    return <SearchBoxContext.Provider value={parent}>{element}</SearchBoxContext.Provider>;
  },
);
