import type { RangeFilter } from '../contract/filter.ts';
import type { PlainFilter } from '../contract/plain.ts';
import type { LyraRequest } from '../contract/request.ts';
import { valueKey } from './by-value.ts';
import { isBound, toRangeValue } from './choices.ts';
import { narrowed, type RequestContext } from './requests.ts';
import type { RangeChoice } from './types.ts';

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

/** Asks for the total that a filter gives within the scope. */
export function countRequest(
  { scope }: RequestContext,
  filter: PlainFilter,
): Extract<LyraRequest, { method: 'query' }> {
  return { method: 'query', query: { ...narrowed(filter, scope), limit: 0 } };
}
