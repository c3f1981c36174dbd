import { useCallback } from 'react';
import { searchRequests } from '../../state/requests/query.ts';
import { extendTracked } from '../answers/extend-tracked.ts';
import { useAnswers, type Answered, type AnswerStatus } from '../answers/use-answers.ts';
import { useSearchText } from '../answers/use-search-text.ts';

/** What `useSearch` returns. Its `warnings` tell of a limit that the text has hit. */
export interface UseSearchResult extends AnswerStatus {
  /** The text. It shows a change at once, also where a controlled state follows later. */
  search: string;
  /** Replaces the text. */
  setSearch: (text: string) => void;
  /** Removes the text. Works as an `onClick`. */
  clear: () => void;
  /** `false` once a bundle with no searched fields has loaded. */
  isSearchable: boolean;
}

/** The search text, which narrows every row, count and histogram under the provider. */
export function useSearch(): UseSearchResult {
  return useSearchAnswers().result;
}

export function useSearchAnswers(): Answered<UseSearchResult> & { dropDraft: () => void } {
  const { search, setSearch, dropDraft } = useSearchText();
  const clear = useCallback(() => setSearch(''), [setSearch]);
  const { result, isStaleIn } = useAnswers(searchRequests, (_, { manifest }) => ({
    isSearchable: !manifest || manifest.search !== undefined,
  }));
  return { result: extendTracked(result, { search, setSearch, clear }), isStaleIn, dropDraft };
}
