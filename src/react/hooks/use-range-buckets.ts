import { useCallback, useMemo, useState } from 'react';
import type { RangeFilter } from '../../contract/filter.ts';
import type { ManifestField } from '../../contract/manifest.ts';
import { derived } from '../../state/by-value.ts';
import { choicesOf, withChoices } from '../../state/choices.ts';
import { bucketRanges, countRequest, rangeKey, toRangeChoices } from '../../state/range-buckets.ts';
import { findField, type RequestContext } from '../../state/requests.ts';
import type { LyraState, RangeChoice } from '../../state/types.ts';
import { useDisplay, useStore } from '../provider/context.ts';
import type { Display } from '../provider/display.ts';
import type { FieldName } from '../provider/register.ts';
import { useByValue } from '../provider/use-by-value.ts';
import { rangeText } from './range-text.ts';
import { useAnswers, type Answered, type AnswerStatus } from './use-answers.ts';

/** A preset range. A `max` at which another bucket begins is exclusive, unless it says otherwise. */
export interface RangeBucket extends RangeFilter {
  /** Its text. @default its ends, formatted */
  label?: string;
}

/** A bucket, ready to show. */
export interface RangeBucketValue {
  /** Its place in `buckets`. */
  index: number;
  /** What ticking it chooses. Empty for a bucket with no ends, which stands for any value. */
  range: RangeChoice;
  /** Its text. */
  label: string;
  /** The total that ticking it alone gives. */
  count: number;
  /** It is ticked. */
  selected: boolean;
}

export interface RangeBucketsOptions {
  /** The number or date field to filter. */
  field: FieldName;
  /** The ranges to offer, in order. */
  buckets: readonly RangeBucket[];
  /** A record may be in `any` ticked bucket, or only `one` can be ticked. @default 'any' */
  mode?: 'any' | 'one';
}

export interface RangeBucketsAnswer extends AnswerStatus {
  /** Every bucket, also before the first answer. */
  values: RangeBucketValue[];
  /** A range is chosen on the field, which need not be a bucket's. */
  isActive: boolean;
  /** Ticks the bucket at this place in `buckets`, or unticks it. */
  toggle: (index: number) => void;
  /** Removes every range of the field. */
  clear: () => void;
}

function toValues(
  field: string,
  buckets: readonly RangeBucket[],
  answers: readonly { total: number }[],
  state: LyraState,
  info: ManifestField | undefined,
  display: Display,
): RangeBucketValue[] {
  const chosen = choicesOf(state, 'ranges', field);
  const keys = (chosen.length > 0 ? chosen : [{}]).map(rangeKey);
  return bucketRanges(buckets).map((range, index) => ({
    index,
    range,
    label: buckets[index]!.label ?? rangeText(range, field, info, display),
    count: answers[index]?.total ?? 0,
    selected: keys.includes(rangeKey(range)),
  }));
}

/** Preset ranges of a field. Each is counted by the very filter that ticking it makes. */
export function useRangeBuckets(options: RangeBucketsOptions): Answered<RangeBucketsAnswer> {
  const { field, mode } = options;
  const buckets = useByValue(options.buckets);
  const ranges = useMemo(() => bucketRanges(buckets), [buckets]);
  const { setState } = useStore();
  const display = useDisplay();
  const plan = useCallback(
    (context: RequestContext) =>
      ranges.map((range) =>
        countRequest(context, withChoices(context.choices, 'ranges', field, toRangeChoices(range))),
      ),
    [field, ranges],
  );
  const actions = useMemo(() => {
    function toggled(state: LyraState, index: number): RangeChoice[] {
      const own = toRangeChoices(ranges[index] ?? null);
      if (!own[0]) return [];
      const key = rangeKey(own[0]);
      const chosen = choicesOf(state, 'ranges', field).map(rangeKey);
      // A range that is no bucket's, such as a slider's, gives way.
      const others = ranges.filter(
        (range) => mode !== 'one' && rangeKey(range) !== key && chosen.includes(rangeKey(range)),
      );
      return chosen.includes(key) ? others : [...others, ...own];
    }
    return {
      toggle: (index: number) =>
        setState((state) => withChoices(state, 'ranges', field, toggled(state, index))),
      clear: () => setState((state) => withChoices(state, 'ranges', field, [])),
    };
  }, [setState, field, ranges, mode]);
  const [deriveValues] = useState(() => derived(toValues));

  return useAnswers(
    plan,
    ({ answers }, { state, manifest }) => ({
      values: deriveValues(field, buckets, answers, state, findField(manifest, field), display),
      isActive: choicesOf(state, 'ranges', field).length > 0,
      ...actions,
    }),
    // Counts go by place, so those of other buckets must not stay as stale.
    JSON.stringify([field, ranges]),
  );
}
