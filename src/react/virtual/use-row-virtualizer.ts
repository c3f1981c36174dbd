import { useReducer, useState } from 'react';
import { LyraError } from '../../contract/error.ts';
import { useCommitEffect } from '../provider/use-commit-effect.ts';
import type { RowVirtualizer } from './row-virtualizer.ts';

let loaded: typeof RowVirtualizer | undefined;

/** A virtualizer for one list, once its code has arrived. That loads beside the bundle. */
export function useRowVirtualizer(): {
  virtualizer: RowVirtualizer | null;
  error: LyraError | null;
} {
  const [, render] = useReducer((renders: number) => renders + 1, 0);
  const [outcome, setOutcome] = useState<RowVirtualizer | LyraError | null>(null);
  useCommitEffect(() => {
    const create = () =>
      setOutcome((held) => (held && !(held instanceof LyraError) ? held : new loaded!(render)));
    if (loaded) return create();
    import('./row-virtualizer.ts').then(
      (module) => {
        loaded = module.RowVirtualizer;
        create();
      },
      (cause: unknown) => {
        const message = `The list cannot scroll, as its code did not load: ${String(cause)}. Reload the page.`;
        setOutcome(new LyraError('FETCH_FAILED', message, { cause }));
      },
    );
  }, []);
  return outcome instanceof LyraError
    ? { virtualizer: null, error: outcome }
    : { virtualizer: outcome, error: null };
}
