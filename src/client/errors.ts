import { LyraError } from '../contract/error.ts';

/** The message of anything thrown, with no full stop, to be quoted in another message. */
export function messageOf(cause: unknown): string {
  return String((cause as Partial<Error> | null)?.message ?? cause).replace(/\.$/, '');
}

/** Makes sure that a caller only ever sees a LyraError. */
export function toLyraError(cause: unknown): LyraError {
  if (cause instanceof LyraError) return cause;
  if ((cause as Partial<Error> | null)?.name === 'DataCloneError') {
    return new LyraError(
      'INVALID_ARGUMENT',
      `An argument cannot be sent to the worker (${messageOf(cause)}). ` +
        'Pass plain data: no functions, symbols or proxies.',
      { cause },
    );
  }
  return new LyraError('WORKER_FAILED', `The engine failed: ${messageOf(cause)}.`, { cause });
}
