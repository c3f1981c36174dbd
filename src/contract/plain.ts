import type { LyraFilter } from './filter.ts';
import type { LyraQuery } from './query.ts';

/** A type without its functions, at any depth: what can be sent to a worker. */
export type Plain<T> = T extends (...args: never[]) => unknown
  ? never
  : T extends Date
    ? T
    : { [Key in keyof T]: Plain<T[Key]> };

/** Conditions on records, as plain data. All parts are ANDed. */
export type PlainFilter = Plain<LyraFilter>;

/** A filter and what to return of its matches, as plain data. */
export type PlainQuery = Plain<LyraQuery>;
