import { LIMITS, pastLimit } from '../../contract/limits.ts';
import { didYouMean, quote } from '../../contract/nearest-name.ts';
import { printable } from '../../contract/printable.ts';
import type { Fields } from '../columns/fields.ts';
import { howToFilter } from './find-field.ts';

const MOST_WARNINGS = 20;

/** The limits that hold for all the filters and searches of one call together. */
const SHARED_LIMITS = {
  filterClauses: ['The filter', 'clauses', 'List the values of one field in one "equal"'],
  searchCharacters: ['The search', 'characters', 'Shorten it'],
  searchWords: ['The search', 'words', 'Shorten it'],
  searchParts: ['The search', 'parts', 'Join some of them'],
} as const;

export type Charge = readonly [limit: keyof typeof SHARED_LIMITS, amount: number];

/** Thrown where a limit shows only once the work has begun. */
export class Refusal extends Error {}

/** Runs a call. After a `Refusal` it runs again with nothing to match, for the shape of its answer. */
export function withProblems<Answer>(run: (problems: Problems) => Answer): Answer {
  try {
    return run(new Problems());
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const problems = new Problems();
    problems.refuse(error.message);
    return run(problems);
  }
}

/** What is wrong with one call. A query never throws: it reports here. */
export class Problems {
  /** Set once the filter cannot be understood, in which case nothing matches. */
  isRefused = false;
  /** What the call has spent of its limits, in order. */
  readonly charges: Charge[] = [];
  readonly #spent = { filterClauses: 0, searchCharacters: 0, searchWords: 0, searchParts: 0 };
  #warningsLeft = MOST_WARNINGS;
  #messages: Set<string> | undefined;

  get isClear(): boolean {
    return !this.#messages;
  }

  /** A message that takes work to write can be a function, which is not called once there are enough. */
  warn(message: string | (() => string)): void {
    if (this.#warningsLeft-- > 0)
      (this.#messages ??= new Set()).add(
        printable(typeof message === 'string' ? message : message()),
      );
  }

  refuse(message: string): void {
    this.isRefused = true;
    this.warn(`${message} Nothing matches until this is fixed.`);
  }

  /** Spends some of a limit. Past it, the call is refused and this gives false. */
  charge(limit: Charge[0], amount: number): boolean {
    const before = this.#spent[limit];
    if (before > LIMITS[limit]) return false;
    this.charges.push([limit, amount]);
    if ((this.#spent[limit] = before + amount) <= LIMITS[limit]) return true;
    const [subject, unit, fix] = SHARED_LIMITS[limit];
    this.refuse(pastLimit(subject, LIMITS[limit], unit, fix));
    return false;
  }

  /** Warns of the keys that are not known, which are then skipped. */
  skipUnknownKeys(given: object, known: readonly string[], fields: Fields): void {
    for (const key of Object.keys(given)) {
      if (known.includes(key) || ((given as Record<string, unknown>)[key] ?? null) === null)
        continue;
      this.warn(() => {
        const hint = fields.all.has(key)
          ? ` It is a field. ${howToFilter(fields, key)}`
          : didYouMean(key, known);
        return `Unknown operator ${quote(key)} was skipped.${hint}`;
      });
    }
  }

  /** To spread into an answer. */
  report(): { warnings?: string[] } {
    return this.#messages ? { warnings: [...this.#messages] } : {};
  }
}
