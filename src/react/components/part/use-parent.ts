import { useContext, type Context } from 'react';
import { LyraError } from '../../../contract/error.ts';

/** Reads what an enclosing part provides, and names that part when it is missing. */
export function useParent<T>(context: Context<T | null>, parent: string, given?: T): T {
  const provided = useContext(context);
  const value = given ?? provided;
  if (value) return value;
  throw new LyraError(
    'MISSING_PROVIDER',
    `A part that belongs in <${parent}> was rendered outside it. Move it inside <${parent}>.`,
  );
}
