import { LyraError } from '../contract/error.ts';

/** The message of anything thrown, with no full stop, to be quoted in another message. */
export function messageOf(cause: unknown): string {
  return String((cause as Partial<Error> | null)?.message ?? cause).replace(/\.$/, '');
}

/** The refusal of a value that cannot be copied to another thread. */
export function notPlainData(cause: unknown, subject: string, advice: string): LyraError {
  return new LyraError(
    'INVALID_ARGUMENT',
    `Cannot send ${subject} to the worker (${messageOf(cause)}). ` +
      `Pass plain data: no functions, symbols or proxies. ${advice}`,
    { cause },
  );
}

/** Makes sure that a caller only ever sees a LyraError. */
export function toLyraError(cause: unknown): LyraError {
  if (cause instanceof LyraError) return cause;
  if ((cause as Partial<Error> | null)?.name === 'DataCloneError') {
    return notPlainData(
      cause,
      'items or config',
      'A config names its analyzer, and has no callbacks.',
    );
  }
  return new LyraError(
    'WORKER_FAILED',
    `The engine could not answer (${messageOf(cause)}). Call retry(), or ask again.`,
    { cause },
  );
}
