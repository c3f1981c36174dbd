import { useCallback, useRef, useState } from 'react';
import { searchOf, withSearch } from '../../state/choices/search.ts';
import { useStore } from '../provider/context.ts';
import { useCommitEffect } from '../provider/use-commit-effect.ts';
import { useTracked } from './use-tracked.ts';

interface Draft {
  stored: string;
  /** The texts that were set and have not come back through the state yet, oldest first. */
  pending: readonly string[];
}

/** A text that was set here confirms those before it. Any other is the app's own, and wins. */
function receive({ pending }: Draft, stored: string): Draft {
  const index = pending.indexOf(stored);
  return { stored, pending: index < 0 ? [] : pending.slice(index + 1) };
}

interface SearchText {
  search: string;
  setSearch: (text: string) => void;
  /** Goes back to the state's text, for an app that did not take a change. */
  dropDraft: () => void;
}

/** The search text, ahead of a controlled state that arrives late, as a router's does. */
export function useSearchText(): SearchText {
  const store = useStore();
  const { stored } = useTracked(({ state }) => ({ stored: searchOf(state) }));
  const [held, setDraft] = useState<Draft>({ stored, pending: [] });
  const draft = held.stored === stored ? held : receive(held, stored);
  if (draft !== held) setDraft(draft);
  const search = draft.pending.at(-1) ?? stored;

  const latest = useRef(search);
  useCommitEffect(() => void (latest.current = search));
  const setSearch = useCallback(
    (text: string) => {
      const isNew = text !== latest.current;
      latest.current = text;
      if (isNew && store.isControlled) {
        setDraft((old) => ({ ...old, pending: [...old.pending, text] }));
      }
      store.propose((state) => withSearch(state, text), isNew);
    },
    [store],
  );
  const dropDraft = useCallback(
    () => setDraft((old) => (old.pending.length > 0 ? { ...old, pending: [] } : old)),
    [],
  );
  return { search, setSearch, dropDraft };
}
