import { LyraError } from '../contract/error.ts';

/** Throws INVALID_ARGUMENT with the message unless the condition holds. */
export function checkArgument(condition: boolean, message: string): asserts condition {
  if (!condition) throw new LyraError('INVALID_ARGUMENT', message);
}

export function isStringArray(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}
