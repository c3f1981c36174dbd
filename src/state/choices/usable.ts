import type { Scalar } from '../../contract/filter.ts';
import type { LyraManifest, ManifestField } from '../../contract/manifest.ts';
import type { SortKey } from '../../contract/query.ts';
import { findField } from '../fields.ts';
import type { LyraState, RangeChoice } from '../types.ts';
import { toFieldValue, toRangeValue } from './field-values.ts';
import { choicesOf, isBound, stateOf, type Choice, type Operator } from './lists.ts';
import { searchOf } from './search.ts';

function fitsValue(value: Scalar, { type, isMixed }: ManifestField): boolean {
  if (typeof value === 'object') return value === null || (value as unknown) instanceof Date;
  return type === 'string' || isMixed === true || typeof toFieldValue(value, type) !== 'string';
}

function fitsRange(range: RangeChoice, { type }: ManifestField): boolean {
  const ends = toRangeValue(range, type);
  return (['min', 'max'] as const).every((end) => !isBound(range[end]) || ends[end] !== null);
}

/**
 * What is chosen on a field, less what the bundle cannot apply: all of it where the field is not
 * there to filter, and else what is not of the field's type. With no manifest, everything.
 */
export function usableChoicesOf<Op extends Operator>(
  state: LyraState,
  manifest: LyraManifest | null,
  operator: Op,
  field: string,
): Choice<Op>[] {
  const choices = choicesOf(state, operator, field);
  if (!manifest || choices.length === 0) return choices;
  const info = findField(manifest, field);
  if (!info) return [];
  if (operator === 'ranges') {
    const isRange = manifest.capabilities.ranges.includes(field);
    return choices.filter((range) => isRange && fitsRange(range as RangeChoice, info));
  }
  const canFilter = operator === 'notEqual' || info.kind !== 'meta';
  return choices.filter((value) => canFilter && fitsValue(value as Scalar, info));
}

/** The state's filters, less those that the bundle cannot apply. With no manifest, all of them. */
export function usableChoices(state: LyraState, manifest: LyraManifest | null): LyraState {
  const usable = stateOf((operator) =>
    Object.keys(state[operator] ?? {}).map((field) => [
      field,
      usableChoicesOf(state, manifest, operator, field),
    ]),
  );
  const search = searchOf(state);
  return search.trim() && (!manifest || manifest.search) ? { ...usable, search } : usable;
}

/** The state's sort, less the fields that the bundle lacks. */
export function usableSort(state: LyraState, manifest: LyraManifest): SortKey[] | undefined {
  const sort = [state.sort ?? []].flat().filter((key) => findField(manifest, key?.field));
  return sort.length > 0 ? sort : undefined;
}
