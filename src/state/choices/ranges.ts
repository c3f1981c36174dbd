import type { RangeFilter } from '../../contract/filter.ts';
import type { LyraManifest } from '../../contract/manifest.ts';
import { valueKey } from '../by-value.ts';
import { findField } from '../fields.ts';
import type { LyraState, RangeChoice } from '../types.ts';
import { toRangeValue, type RangeValue } from './field-values.ts';
import { choicesOf, isBound, withChoices } from './lists.ts';
import { usableChoicesOf } from './usable.ts';

/** The range as plain JSON, without its open ends. With both open, it is no choice. */
export function toRangeChoices(range: RangeFilter | null): RangeChoice[] {
  const choice: RangeChoice = {};
  for (const end of ['min', 'max'] as const) {
    const given = range?.[end];
    const bound = given instanceof Date ? given.getTime() : given;
    if (!isBound(bound) || bound === (end === 'min' ? -Infinity : Infinity)) continue;
    choice[end] = bound;
    if (range?.[`${end}Exclusive`]) choice[`${end}Exclusive`] = true;
  }
  return Object.keys(choice).length > 0 ? [choice] : [];
}

/** Equal for two ranges that match the same records, however their ends are spelt. */
export function rangeKey(range: RangeChoice): string {
  const { min, max } = toRangeValue(range);
  return valueKey([
    min,
    max,
    min !== null && !!range.minExclusive,
    max !== null && !!range.maxExclusive,
  ]);
}

/** What ticking each bucket chooses. An edge that two buckets share belongs to the upper one. */
export function bucketRanges(buckets: readonly RangeFilter[]): RangeChoice[] {
  const ranges = buckets.map((bucket) => toRangeChoices(bucket)[0] ?? {});
  const starts = ranges.map((range) => (range.minExclusive ? null : toRangeValue(range).min));
  return ranges.map((range, index) => {
    const { max } = toRangeValue({ ...range, maxExclusive: true });
    const isShared = max !== null && max !== starts[index] && starts.includes(max);
    return isShared && buckets[index]!.maxExclusive === undefined
      ? { ...range, maxExclusive: true }
      : range;
  });
}

/** The state with one of the `bucketRanges` ticked, or unticked. */
export function withBucketToggled(
  state: LyraState,
  field: string,
  ranges: readonly RangeChoice[],
  index: number,
  mode: 'any' | 'one' = 'any',
): LyraState {
  const [own] = toRangeChoices(ranges[index] ?? null);
  if (!own) return withChoices(state, 'ranges', field, []);
  const key = rangeKey(own);
  const chosen = choicesOf(state, 'ranges', field).map(rangeKey);
  // A range that is no bucket's, such as a slider's, gives way.
  const others = ranges.filter(
    (range) => mode !== 'one' && rangeKey(range) !== key && chosen.includes(rangeKey(range)),
  );
  return withChoices(state, 'ranges', field, chosen.includes(key) ? others : [...others, own]);
}

/** The range that is chosen on a field. Of several, the span from the first to the last. */
export function chosenRange(
  state: LyraState,
  manifest: LyraManifest | null,
  field: string,
): RangeValue {
  const type = findField(manifest, field)?.type;
  const ranges = usableChoicesOf(state, manifest, 'ranges', field).map((range) =>
    toRangeValue(range, type),
  );
  const outermost = (end: 'min' | 'max') => {
    const ends = ranges.map((range) => range[end]);
    return ends.length === 0 || ends.includes(null) ? null : Math[end](...(ends as number[]));
  };
  return { min: outermost('min'), max: outermost('max') };
}
