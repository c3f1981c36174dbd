import { getSystemErrorMap } from 'node:util';
import { LyraError } from '../contract/error.ts';
import { printable } from '../contract/printable.ts';

const BAD_DATA = 1;
export const WRONG_CALL = 2;

const MOST_LINES = 6;

/** The call itself is wrong, whatever the files hold. */
export class UsageError extends Error {}

/** What to tell of a failure, and the exit status. */
export function explain(error: unknown): { message: string; status: number } {
  const isWrongCall =
    error instanceof UsageError ||
    (error instanceof LyraError && ['INVALID_CONFIG', 'INVALID_ARGUMENT'].includes(error.code));
  const lines = messageOf(error)
    .split('\n')
    .filter((line) => !/^\s+at /.test(line));
  return {
    message: lines.slice(0, MOST_LINES).join('\n'),
    status: isWrongCall ? WRONG_CALL : BAD_DATA,
  };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The system's words for a failed call, such as "permission denied", without its code and path. */
export function reasonOf(error: unknown): string {
  return (
    getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1] ?? messageOf(error)
  );
}

/** A path for a message: whole, in quotes, and on one line. */
export function quotePath(path: string): string {
  return `"${printable(path)}"`;
}
