import { DAY_MS, isWholeDay } from '../../contract/dates.ts';
import type { Scalar } from '../../contract/filter.ts';
import type { FieldType } from '../../contract/manifest.ts';
import { readNumber, toFieldType } from '../../contract/typed-value.ts';
import type { RangeChoice } from '../types.ts';

/** A chosen value as summaries give it: `'5'` is 5 on a number field, a date is milliseconds. */
export function toFieldValue(value: Scalar, type: FieldType | undefined): Scalar {
  return value === null || type === undefined ? value : toFieldType(value, type);
}

/** A range as numbers, with `null` for an open end. Dates are epoch milliseconds. */
export interface RangeValue {
  /** The lower end. */
  min: number | null;
  /** The upper end. */
  max: number | null;
}

function readBound(bound: RangeChoice['min'], type: FieldType | undefined): number | null {
  const number =
    typeof bound !== 'string'
      ? Number(bound ?? NaN)
      : readNumber(bound, type ?? (Number.isNaN(Number(bound)) ? 'date' : 'number'));
  return Number.isNaN(number) ? null : number;
}

/** The ends of a chosen range, read as the engine reads them. With no `type`, `'2024'` is a number. */
export function toRangeValue(
  { min, max, maxExclusive }: RangeChoice,
  type?: FieldType,
): RangeValue {
  const end = readBound(max, type);
  const coversDay = end !== null && !maxExclusive && typeof max === 'string' && isWholeDay(max);
  return { min: readBound(min, type), max: coversDay ? end + DAY_MS - 1 : end };
}
