import { parseDate } from '../../contract/dates.ts';
import type { FieldType } from '../../contract/manifest.ts';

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
