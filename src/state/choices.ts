import type { Scalar } from '../contract/filter.ts';
import type { FieldType } from '../contract/manifest.ts';
import type { LyraState, RangeChoice } from './types.ts';

/** The parts of a state that hold lists of values. */
export type ValueOperator = 'equal' | 'notEqual' | 'containsAll';
/** The parts of a state that are keyed by field. */
export type Operator = ValueOperator | 'ranges';
export type Choice<Op extends Operator> = Op extends 'ranges' ? RangeChoice : Scalar;

export const OPERATORS: readonly Operator[] = ['equal', 'notEqual', 'containsAll', 'ranges'];

/** Whether this end of a range limits anything. */
export function isBound<T>(bound: T): bound is NonNullable<T> {
  return bound != null && !Number.isNaN(bound);
}

function isRange(choice: unknown): boolean {
  const { min, max } = (choice ?? {}) as RangeChoice;
  return isBound(min) || isBound(max);
}

/** What is chosen on a field, always as a list. */
export function choicesOf<Op extends Operator>(
  state: LyraState,
  operator: Op,
  field: string,
): Choice<Op>[] {
  const byField: Record<string, unknown> = state[operator] ?? {};
  const choices = Object.hasOwn(byField, field) ? [byField[field]].flat() : [];
  return choices.filter((choice) =>
    operator === 'ranges' ? isRange(choice) : choice !== undefined,
  ) as Choice<Op>[];
}

/** The state with these choices on a field. With none, no trace of the field stays. */
export function withChoices<Op extends Operator>(
  state: LyraState,
  operator: Op,
  field: string,
  choices: readonly Choice<Op>[],
): LyraState {
  const byField = new Map<string, unknown>(Object.entries(state[operator] ?? {}));
  if (choices.length === 0) byField.delete(field);
  else byField.set(field, operator === 'ranges' && choices.length === 1 ? choices[0] : choices);
  const next: LyraState = { ...state, [operator]: Object.fromEntries(byField) };
  if (byField.size === 0) delete next[operator];
  return next;
}

/** The state with nothing chosen on a field under these operators. */
export function withoutField(
  state: LyraState,
  field: string,
  operators: readonly Operator[] = OPERATORS,
): LyraState {
  return operators.reduce((next, operator) => withChoices(next, operator, field, []), state);
}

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
