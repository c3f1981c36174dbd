import { LyraError } from '../../contract/error.ts';
import { choicesOf, OPERATORS, stateOf, type Choice, type Operator } from '../choices/lists.ts';
import { searchOf, withSearch } from '../choices/search.ts';
import type { LyraState } from '../types.ts';
import {
  readRange,
  readSortKey,
  readValue,
  writeRange,
  writeSortKey,
  writeValue,
} from './values.ts';

/** A query string in any of the forms that routers give. */
export type SearchParamsInput =
  | string
  | Iterable<readonly [string, string]>
  | Record<string, string | readonly string[] | undefined>;

/** Options of `stateFromSearchParams`. */
export interface StateFromSearchParamsOptions {
  /** Starts every parameter's name: `'shop'` gives `shop.q`. @default '' */
  prefix?: string;
}

/** Options of `stateToSearchParams`. */
export interface StateToSearchParamsOptions extends StateFromSearchParamsOptions {
  /** The current parameters. Those that hold no part of a state are kept. */
  base?: SearchParamsInput;
}

// The word comes before the field, so that no field's name can pass for a prefix or for `q`.
const WORDS: Record<Operator, string> = {
  equal: 'is.',
  notEqual: 'not.',
  containsAll: 'all.',
  ranges: 'range.',
};

/** A parameter's full name. A dot parts it from a prefix that has no separator of its own. */
export function paramName(name: string, prefix = ''): string {
  return /[\p{L}\p{N}]$/u.test(prefix) ? `${prefix}.${name}` : prefix + name;
}

/** Whether a parameter of this name holds a part of the state. */
export function isStateParam(name: string, prefix?: string): boolean {
  return (
    ['q', 'sort', 'page'].some((word) => name === paramName(word, prefix)) ||
    OPERATORS.some((operator) => name.startsWith(paramName(WORDS[operator], prefix)))
  );
}

/** Whether a parameter changes in many small steps, as under a drag or typing. */
export function isGradualParam(name: string, prefix?: string): boolean {
  return name === paramName('q', prefix) || name.startsWith(paramName(WORDS.ranges, prefix));
}

function toParams(input: SearchParamsInput): URLSearchParams {
  if (typeof input === 'string') return new URLSearchParams(input);
  // A promise has no entries, so it would pass for a URL with no choices.
  if (
    typeof input !== 'object' ||
    !input ||
    input instanceof URL ||
    typeof (input as { then?: unknown }).then === 'function'
  ) {
    throw new LyraError(
      'INVALID_ARGUMENT',
      'URL parameters must be a query string, a URLSearchParams or a record of strings. ' +
        'Of a URL, pass its searchParams; of a promise, what it resolves to.',
    );
  }
  const entries = Symbol.iterator in input ? [...input] : Object.entries(input);
  return new URLSearchParams(
    entries.flatMap(([name, values]) => [values ?? []].flat().map((value) => [name, value])),
  );
}

const isLaterPage = (page: number | undefined) => Number.isSafeInteger(page) && page! > 1;

/**
 * A state as URL parameters.
 *
 * @example
 * stateToSearchParams({ equal: { colour: ['red'] }, ranges: { price: { min: 5 } } }).toString();
 * // 'is.colour=red&range.price=5..'
 */
export function stateToSearchParams(
  state: LyraState,
  { prefix, base = '' }: StateToSearchParamsOptions = {},
): URLSearchParams {
  const params = new URLSearchParams(
    [...toParams(base)].filter(([name]) => !isStateParam(name, prefix)),
  );
  const add = (name: string, text: string) => params.append(paramName(name, prefix), text);

  if (searchOf(state)) add('q', searchOf(state));
  for (const operator of OPERATORS) {
    for (const field of Object.keys(state[operator] ?? {})) {
      const texts =
        operator === 'ranges'
          ? choicesOf(state, operator, field).map(writeRange).filter(readRange)
          : choicesOf(state, operator, field).map(writeValue);
      for (const text of texts) add(WORDS[operator] + field, text);
    }
  }
  for (const key of [state.sort ?? []].flat()) {
    if (typeof key?.field === 'string') add('sort', writeSortKey(key));
  }
  if (isLaterPage(state.page)) add('page', String(state.page));
  return params;
}

/** The state that URL parameters hold. It skips other parameters and unreadable ones. */
export function stateFromSearchParams(
  searchParams: SearchParamsInput,
  { prefix }: StateFromSearchParamsOptions = {},
): LyraState {
  const params = toParams(searchParams);
  const textsByName = new Map<string, Set<string>>();
  for (const [name, text] of params) {
    textsByName.set(name, (textsByName.get(name) ?? new Set<string>()).add(text));
  }
  const choices = stateOf((operator) => {
    const start = paramName(WORDS[operator], prefix);
    const read = (text: string) =>
      operator === 'ranges' ? (readRange(text) ?? []) : readValue(text);
    return [...textsByName]
      .filter(([name]) => name.startsWith(start))
      .map(([name, texts]) => [
        name.slice(start.length),
        [...texts].flatMap<Choice<Operator>>(read),
      ]);
  });
  const state = { ...withSearch({}, params.get(paramName('q', prefix)) ?? ''), ...choices };
  const sort = params.getAll(paramName('sort', prefix)).filter(Boolean).map(readSortKey);
  if (sort.length > 0) state.sort = sort;
  const page = Number(params.get(paramName('page', prefix)));
  if (isLaterPage(page)) state.page = page;
  return state;
}
