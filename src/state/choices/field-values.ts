import type { Scalar } from '../../contract/filter.ts';
import type { FieldType } from '../../contract/manifest.ts';
import type { RangeChoice } from '../types.ts';

const DAY = 86_400_000;
const DATE_ONLY = /^\d{4}-\d\d-\d\d$/;
const NO_ZONE = /^\d{4}-\d\d-\d\d[T ][\d:.]+$/;

function toInstant(text: string): number {
  return Date.parse(NO_ZONE.test(text) ? `${text.replace(' ', 'T')}Z` : text);
}

/** A chosen value as summaries give it: `'5'` is 5 on a number field, a date is milliseconds. */
export function toFieldValue(value: Scalar, type: FieldType | undefined): Scalar {
  if (value === null || type === undefined) return value;
  const text = String(value);
  if (type === 'string') return text;
  if (type === 'boolean') return text === 'true' || (text === 'false' ? false : value);
  if (String(Number(text)) === text) return Number(text);
  return type === 'date' && !Number.isNaN(toInstant(text)) ? toInstant(text) : value;
}

/** A range as numbers, with `null` for an open end. Dates are epoch milliseconds. */
export interface RangeValue {
  min: number | null;
  max: number | null;
}

function toNumber(bound: RangeChoice['min']): number | null {
  const text = typeof bound === 'string' && Number.isNaN(Number(bound)) ? bound : null;
  const number = text === null ? Number(bound ?? NaN) : toInstant(text);
  return Number.isNaN(number) ? null : number;
}

/** The ends of a chosen range, read as the engine reads them. */
export function toRangeValue({ min, max, maxExclusive }: RangeChoice): RangeValue {
  const end = toNumber(max);
  const coversDay = end !== null && !maxExclusive && DATE_ONLY.test(String(max));
  return { min: toNumber(min), max: coversDay ? end + DAY - 1 : end };
}
