import type { LoadOptions } from '../contract/config.ts';
import { printable } from '../contract/printable.ts';

export type Warn = (message: string) => void;

const MOST_REMEMBERED = 1000;

/** Passes each warning on once. */
export function warnOnce(options: LoadOptions | undefined): Warn {
  const told = new Set<string>();
  const tell = options?.onWarning;
  return (message) => {
    if (told.has(message)) return;
    if (told.size >= MOST_REMEMBERED) told.clear();
    told.add(message);
    (tell ?? console.warn)(printable(message));
  };
}
