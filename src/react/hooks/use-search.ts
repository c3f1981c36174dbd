import { useCallback } from 'react';
import type { RequestContext } from '../../state/requests.ts';
import { extendTracked } from './extend-tracked.ts';
import { useAnswers, type Answered, type AnswerStatus } from './use-answers.ts';
import { useSearchText } from './use-search-text.ts';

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

// Asked for its warnings, which are then about the text alone.
function plan({ choices: { search } }: RequestContext) {
  return search ? [{ method: 'query' as const, query: { search, limit: 0 } }] : [];
}

export function useSearchAnswers(): Answered<UseSearchResult> & { dropDraft: () => void } {
  const { search, setSearch, dropDraft } = useSearchText();
  const clear = useCallback(() => setSearch(''), [setSearch]);
  const { result, isStaleIn } = useAnswers(plan, (_, { manifest }) => ({
    isSearchable: !manifest || manifest.search !== undefined,
  }));
  return { result: extendTracked(result, { search, setSearch, clear }), isStaleIn, dropDraft };
}
