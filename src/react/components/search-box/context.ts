import { createContext, type Context, type RefObject } from 'react';
import type { UseSearchResult } from '../../hooks/use-search.ts';
import { useParent } from '../part/use-parent.ts';

/** What `<SearchBox>` and its parts give to their functions. */
export interface SearchBoxState extends UseSearchResult {
  /** The box's name. */
  label: string;
}

interface SearchBoxParent {
  state: SearchBoxState;
  inputId: string;
  labelId: string;
  inputRef: RefObject<HTMLInputElement | null>;
  placeholder: string | undefined;
  dropDraft: () => void;
}

export const SearchBoxContext: Context<SearchBoxParent | null> =
  /* @__PURE__ */ createContext<SearchBoxParent | null>(null);

export const useSearchBox = (): SearchBoxParent => useParent(SearchBoxContext, 'SearchBox');
