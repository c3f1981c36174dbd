import { LyraError } from '../contract/error.ts';
import { limitExceeded } from '../contract/limits.ts';
import type { ReadOptions } from './options.ts';

/** The options, checked and with their defaults. */
export type Settings = ReadOptions & Required<Pick<ReadOptions, 'maxBytes' | 'onWarning'>>;

/** An option as code and the command spell it. */
export function option(name: keyof ReadOptions): string {
  const flag = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  // The command's --format is that of the bundle.
  return `the ${name} option (--${name === 'format' ? 'input-format' : flag})`;
}

// These carry no cause: a parser's own error quotes the file raw, and Node prints a cause.
export function badData(message: string): LyraError {
  return new LyraError('INVALID_RECORD', message);
}

export function badArgument(message: string): LyraError {
  return new LyraError('INVALID_ARGUMENT', message);
}

export function tooLarge(maxBytes: number): LyraError {
  return limitExceeded(
    'The unzipped file',
    maxBytes,
    'bytes',
    `If you trust it, raise ${option('maxBytes')}`,
  );
}

/** A parser's message, which may quote the file, on one short line. */
export function reasonOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message.replace(/\s+/g, ' ').slice(0, 200);
}
