import { LyraError } from '../contract/error.ts';
import type { ReadOptions } from './options.ts';

/** The options, checked and with their defaults. */
export type Settings = ReadOptions & Required<Pick<ReadOptions, 'maxBytes' | 'onWarning'>>;

/** An option as code and the command spell it. */
export function option(name: keyof ReadOptions): string {
  const flag = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  // The command's --format is that of the bundle.
  return `the ${name} option (--${name === 'format' ? 'input-format' : flag})`;
}

export function badData(message: string, cause?: unknown): LyraError {
  return new LyraError('INVALID_RECORD', message, { cause });
}

export function badArgument(message: string, cause?: unknown): LyraError {
  return new LyraError('INVALID_ARGUMENT', message, { cause });
}

export function tooLarge(maxBytes: number): LyraError {
  return new LyraError(
    'LIMIT_EXCEEDED',
    `The file unpacks to more than ${maxBytes} bytes. If you trust it, raise ${option('maxBytes')}.`,
  );
}

/** A parser's message, which may quote the file, on one line and without control characters. */
export function reasonOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message.replace(/\p{Cc}+/gu, ' ').slice(0, 200);
}
