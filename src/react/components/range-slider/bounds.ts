import { toRangeValue } from '../../../state/choices/field-values.ts';
import type { RangeChoice } from '../../../state/types.ts';
import { startOfDay, type Calendar } from './calendar.ts';
import type { Side } from './context.ts';

/** The day of an instant in UTC, as `2024-03-05`. */
export function toDay(instant: number): string {
  return new Date(instant).toJSON()?.split('T')[0] ?? '';
}

/** A bound as the state holds it. With a calendar, a maximum at the start of a day covers that day. */
export function toBound(
  side: Side,
  value: number | null,
  calendar: Calendar | null,
): number | string | null {
  if (!calendar || value === null || value !== startOfDay(calendar, value)) return value;
  // The engine reads a date with no time as a whole day in UTC.
  if (calendar.isUtc) return toDay(value);
  return new Date(side === 'min' ? value : startOfDay(calendar, value, 1) - 1).toJSON();
}

/** The range with one end replaced. The other end stays as it is, unless the new one passes it. */
export function withBound(range: RangeChoice, side: Side, bound: RangeChoice[Side]): RangeChoice {
  const next = { ...range, [side]: bound, [`${side}Exclusive`]: false };
  const { min, max } = toRangeValue(next);
  return min !== null && max !== null && min > max ? { [side]: bound } : next;
}
