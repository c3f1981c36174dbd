import { useCallback, useMemo, useState } from 'react';
import type { RangeFilter } from '../../contract/filter.ts';
import type { PlainFilter } from '../../contract/plain.ts';
import type { RangeSummary, RangeSummaryOptions } from '../../contract/summary.ts';
import { derived } from '../../state/by-value.ts';
import type { RangeValue } from '../../state/choices/field-values.ts';
import { withChoices } from '../../state/choices/lists.ts';
import { chosenRange, toRangeChoices } from '../../state/choices/ranges.ts';
import type { RequestContext } from '../../state/requests/context.ts';
import { rangeRequest } from '../../state/requests/range.ts';
import { NONE, useAnswers, type Answered, type AnswerStatus } from '../answers/use-answers.ts';
import { useStore } from '../provider/context.ts';
import type { FieldName, RegisteredItem } from '../provider/register.ts';
import { useByValue } from '../provider/use-by-value.ts';

/** Options of `useRangeSummary`. Filter parts narrow this summary, and nothing else. */
export interface UseRangeSummaryOptions extends PlainFilter {
  /** A number of equal bins over the domain, their edges, or a calendar unit in UTC. @default 30 */
  bins?: RangeSummaryOptions['bins'];
  /** A range field, whose `sum`, `mean`, `min` and `max` each bin then has. */
  measure?: string;
  /** How the bins are spaced. @default 'linear' */
  scale?: 'linear' | 'log';
  /** The domain spans the provider's `scope`, or what the other choices leave. @default 'scope' */
  domain?: 'scope' | 'filtered';
  /** With `false`, the figures are of exactly the matches, as a total needs. @default true */
  excludeOwnFilter?: boolean;
}

/** What `useRangeSummary` returns. By default the figures leave out the field's own range. */
export interface UseRangeSummaryResult extends Omit<RangeSummary, 'warnings'>, AnswerStatus {
  /** The chosen range, never clamped to the domain. An open end is `null`. */
  value: RangeValue;
  /** Chooses a range. An end that is absent or `null` is open; with both open, nothing is chosen. */
  setValue: (range: RangeFilter | null) => void;
  /** Removes the range. */
  clear: () => void;
}

const NO_SUMMARY = {
  domain: null,
  count: 0,
  min: null,
  max: null,
  sum: null,
  mean: null,
  bins: NONE,
};

/** A number or date field's domain, statistics and histogram, and the range chosen on it. */
export function useRangeSummary<Item = RegisteredItem>(
  field: FieldName<NoInfer<Item>>,
  options: UseRangeSummaryOptions = {},
): UseRangeSummaryResult {
  return useRangeAnswers(field, options).result;
}

export function useRangeAnswers(
  field: string,
  options: UseRangeSummaryOptions,
): Answered<UseRangeSummaryResult> {
  const { setState } = useStore();
  const own = useByValue(options);
  const plan = useCallback(
    (context: RequestContext) => [rangeRequest(context, field, own)],
    [field, own],
  );
  const actions = useMemo(() => {
    const setValue = (range: RangeFilter | null) =>
      setState((state) => withChoices(state, 'ranges', field, toRangeChoices(range)));
    return { setValue, clear: () => setValue(null) };
  }, [setState, field]);
  const [deriveValue] = useState(() => derived(chosenRange));

  return useAnswers(
    plan,
    ({ answers: [summary = NO_SUMMARY] }, { state, manifest }) => ({
      ...summary,
      field,
      value: deriveValue(state, manifest, field),
      ...actions,
    }),
    field,
  );
}
