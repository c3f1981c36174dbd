import type { Scalar } from '../../contract/filter.ts';
import type { LyraState, RangeChoice } from '../types.ts';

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

function asStored(operator: Operator, choices: readonly unknown[]): unknown {
  return operator === 'ranges' && choices.length === 1 ? choices[0] : choices;
}

/** A state with the choices that `listFields` gives for each operator, in time that grows in step. */
export function stateOf(
  listFields: (operator: Operator) => [field: string, choices: Choice<Operator>[]][],
): LyraState {
  const state: Record<string, unknown> = {};
  for (const operator of OPERATORS) {
    const chosen = listFields(operator)
      .filter(([, choices]) => choices.length > 0)
      .map(([field, choices]) => [field, asStored(operator, choices)]);
    if (chosen.length > 0) state[operator] = Object.fromEntries(chosen);
  }
  return state;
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
  else byField.set(field, asStored(operator, choices));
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
