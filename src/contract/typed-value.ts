import { parseDate } from './dates.ts';
import type { FieldType } from './manifest.ts';

type Value = string | number | boolean;

const DECIMAL = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;

/** A value as a point on a number or date axis; `NaN` where it is neither. */
export function readNumber(value: unknown, type: FieldType): number {
  if (typeof value === 'number') return value;
  if (typeof value !== 'string') return NaN;
  const instant = type === 'date' ? parseDate(value) : NaN;
  if (!Number.isNaN(instant) || !DECIMAL.test(value)) return instant;
  const number = Number(value) + 0;
  return Number.isFinite(number) ? number : NaN;
}

/** The number whose string form is exactly this text; else `NaN`. */
export function numberWrittenAs(text: string): number {
  const number = Number(text);
  return Number.isFinite(number) && String(number) === text ? number : NaN;
}

/** A value in its field's type. One that does not fit the type stays as it is written. */
export function toFieldType(value: Value, type: FieldType): Value {
  const text = String(value);
  if (type === 'string') return text;
  if (type === 'boolean') return text === 'true' || (text === 'false' ? false : text);
  const number = type === 'date' ? readNumber(value, type) : numberWrittenAs(text);
  return Number.isNaN(number) ? text : number;
}
