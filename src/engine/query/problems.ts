import type { ManifestField } from '../../contract/manifest.ts';
import { didYouMean, quote } from '../../contract/nearest-name.ts';
import type { Fields } from '../columns/fields.ts';

const MOST_WARNINGS = 20;

const FIELD_USES = {
  all: 'a field of this bundle',
  indexed: 'a facet, alias, id or range field',
  facets: 'a facet field',
  ranges: 'a range field',
  aliases: 'an alias',
} as const;

export type FieldUse = keyof typeof FIELD_USES;

/** What is wrong with one call. A query never throws: it reports here. */
export class Problems {
  /** Set once the filter cannot be understood, in which case nothing matches. */
  isRefused = false;
  #warningsLeft = MOST_WARNINGS;
  #messages: Set<string> | undefined;

  get isClear(): boolean {
    return !this.#messages;
  }

  /** A message that takes work to write can be a function, which is not called once there are enough. */
  warn(message: string | (() => string)): void {
    if (this.#warningsLeft-- > 0)
      (this.#messages ??= new Set()).add(typeof message === 'string' ? message : message());
  }

  refuse(message: string): void {
    this.isRefused = true;
    this.warn(`${message} Nothing matches until this is fixed.`);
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

/** The field, or else the sentence that says why it cannot be used there. */
export function findField(
  fields: Fields,
  use: FieldUse,
  name: unknown,
  where: string,
): ManifestField | string {
  if (typeof name !== 'string') return `${where} needs a field name, not ${describeValue(name)}.`;
  const field = fields[use].get(name);
  if (field) return field;
  const hint = didYouMean(name, fields[use].keys());
  if (!fields.all.has(name)) return `Unknown field ${quote(name)} in ${where}.${hint}`;
  return `${where} needs ${FIELD_USES[use]}, and ${quote(name)} is not one. ${howToFilter(fields, name)}`;
}

function howToFilter(fields: Fields, name: string): string {
  if (fields.ranges.has(name)) return 'Filter it under "ranges".';
  if (fields.indexed.has(name)) return 'Filter it under "equal".';
  return 'It is not indexed: only "notEqual", "isNull", "isNotNull" and "sort" take it.';
}

export function describeValue(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** A list without the `undefined`s, which count as absent. A single value is a list of one. */
export function listOf(given: unknown): unknown[] {
  return Array.isArray(given) ? given.filter((each) => each !== undefined) : [given];
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}
