import type { Scalar } from '../../contract/filter.ts';
import type { SortKey } from '../../contract/query.ts';
import { toRangeValue } from '../choices/field-values.ts';
import { isBound } from '../choices/lists.ts';
import type { RangeChoice } from '../types.ts';

// The marks (`_`, `*`, `.`) are among the few signs that `URLSearchParams` leaves readable.

function literalOf(text: string): Scalar | undefined {
  if (text === 'null') return null;
  if (text === 'true' || text === 'false') return text === 'true';
  const number = Number(text);
  return Number.isFinite(number) && String(number) === text ? number : undefined;
}

const looksLiteral = (text: string) => literalOf(text.replace(/^_+/, '')) !== undefined;

/** A string that would read as a number, a boolean or `null` gets a leading `_`. */
export function writeValue(value: Scalar): string {
  return typeof value === 'string' && looksLiteral(value) ? `_${value}` : String(value);
}

export function readValue(text: string): Scalar {
  if (!looksLiteral(text)) return text;
  return text.startsWith('_') ? text.slice(1) : literalOf(text)!;
}

const NUMBER = /^-?(\d+|\d*\.\d+)(e[+-]?\d+)?$/i;
const ISO_DATE = /^\d{4}-\d\d(-\d\d([T ][\d:.]+(Z|[+-][\d:]+)?)?)?$/;

function writeBound(bound: RangeChoice['min'], isExclusive: boolean | undefined): string {
  if (!isBound(bound) || bound === Infinity || bound === -Infinity) return '';
  const text = typeof bound === 'number' || ISO_DATE.test(bound) ? String(bound) : `_${bound}`;
  return isExclusive ? `${text}*` : text;
}

function readBound(text: string): number | string | undefined {
  if (NUMBER.test(text)) return Number.isFinite(Number(text)) ? Number(text) : undefined;
  const bound = text.startsWith('_') ? text.slice(1) : ISO_DATE.exec(text)?.[0];
  return bound && Number.isFinite(toRangeValue({ min: bound }).min) ? bound : undefined;
}

/** `5..10`, `5..` or `..10`. A `*` after a bound leaves that bound out. */
export function writeRange({ min, max, minExclusive, maxExclusive }: RangeChoice): string {
  return `${writeBound(min, minExclusive)}..${writeBound(max, maxExclusive)}`;
}

/** The range, or `undefined` when any of it is unreadable. */
export function readRange(text: string): RangeChoice | undefined {
  const ends = text.split('..');
  if (ends.length !== 2 || text === '..') return undefined;
  const range: RangeChoice = {};
  for (const [index, end] of (['min', 'max'] as const).entries()) {
    const written = ends[index]!;
    if (written === '') continue;
    const bound = readBound(written.replace(/\*$/, ''));
    if (bound === undefined) return undefined;
    range[end] = bound;
    if (written.endsWith('*')) range[`${end}Exclusive`] = true;
  }
  return range;
}

const ORDER = /\.(asc|desc)$/;

export function writeSortKey({ field, order }: SortKey): string {
  return order || ORDER.test(field) || field === '' ? `${field}.${order ?? 'asc'}` : field;
}

export function readSortKey(text: string): SortKey {
  const order = ORDER.exec(text)?.[1] as SortKey['order'];
  return order ? { field: text.replace(ORDER, ''), order } : { field: text };
}
