import { toRangeValue } from '../../../state/choices.ts';
import type { RangeChoice } from '../../../state/types.ts';
import type { Side } from './context.ts';
import { DAY } from './scale.ts';

/** The day of an instant in UTC, as `2024-03-05`. */
export function toDay(instant: number): string {
  return new Date(instant).toJSON()?.split('T')[0] ?? '';
}

/** A bound as the state holds it. A day is written as a date, so that as a maximum it is whole. */
export function toBound(value: number | null, inDays: boolean): number | string | null {
  return inDays && value !== null && value % DAY === 0 ? toDay(value) : value;
}

/** The range with one end replaced. The other end stays as it is, unless the new one passes it. */
export function withBound(range: RangeChoice, side: Side, bound: RangeChoice[Side]): RangeChoice {
  const next = { ...range, [side]: bound, [`${side}Exclusive`]: false };
  const { min, max } = toRangeValue(next);
  return min !== null && max !== null && min > max ? { [side]: bound } : next;
}
