import type { ManifestField } from '../../contract/manifest.ts';
import { readNumber } from '../../contract/typed-value.ts';
import { describeValue } from '../columns/describe-value.ts';
import type { Fields } from '../columns/fields.ts';
import { findField, type FieldUse } from './find-field.ts';
import { listOf } from './loose-values.ts';
import type { Problems } from './problems.ts';

/** Reads the options that stand beside a filter. One of the wrong shape is skipped, with a warning. */
export class Options {
  readonly #given: Record<string, unknown>;
  readonly #problems: Problems;

  constructor(given: object, problems: Problems) {
    this.#given = given as Record<string, unknown>;
    this.#problems = problems;
  }

  raw(key: string): unknown {
    return this.#given[key] ?? undefined;
  }

  flag(key: string): boolean {
    const value = this.#given[key] ?? false;
    return typeof value === 'boolean' ? value : (this.choice(key, [true, false]) ?? false);
  }

  choice<const V>(key: string, allowed: readonly V[]): V | undefined {
    const value = this.raw(key);
    if (value === undefined) return undefined;
    const found = allowed.find((each) => each === value || String(each) === value);
    return found ?? this.skip(key, allowed.map((each) => JSON.stringify(each)).join(' or '));
  }

  /** A whole number from 0. Models often send it as a string. */
  count(key: string): number | undefined {
    const value = this.raw(key);
    if (value === undefined) return undefined;
    const number = readNumber(value, 'number');
    if (typeof value !== 'number' && Number.isNaN(number)) return this.skip(key, 'a number');
    return Math.max(0, Math.floor(number) || 0);
  }

  names(key: string): string[] | undefined {
    const value = this.raw(key);
    if (value === undefined) return undefined;
    const names = listOf(value);
    return names.every((name) => typeof name === 'string')
      ? names
      : this.skip(key, 'an array of field names');
  }

  text(key: string): string | undefined {
    const value = this.raw(key);
    if (value === undefined) return undefined;
    return typeof value === 'string' || typeof value === 'number'
      ? String(value)
      : this.skip(key, 'a string');
  }

  /** Whether the option is set, to a function. */
  callback(key: string): true | undefined {
    const value = this.raw(key);
    return value === undefined
      ? undefined
      : typeof value === 'function' || this.skip(key, 'a function');
  }

  field(key: string, fields: Fields, use: FieldUse): ManifestField | undefined {
    const name = this.raw(key);
    const field = name === undefined ? undefined : findField(fields, use, name, `"${key}"`);
    if (typeof field !== 'string') return field;
    this.#problems.warn(`${field} "${key}" was skipped.`);
    return undefined;
  }

  skip(key: string, wanted: string): undefined {
    this.#problems.warn(
      `"${key}" was skipped: it needs ${wanted}, not ${describeValue(this.raw(key))}.`,
    );
    return undefined;
  }
}
