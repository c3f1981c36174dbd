import { useCallback, useMemo, useState } from 'react';
import { LyraError } from '../../../contract/error.ts';
import type { RangeFilter } from '../../../contract/filter.ts';
import type { LyraManifest } from '../../../contract/manifest.ts';
import { derived } from '../../../state/by-value.ts';
import { withChoices } from '../../../state/choices/lists.ts';
import { bucketRanges, rangeKey, withBucketToggled } from '../../../state/choices/ranges.ts';
import { usableChoicesOf } from '../../../state/choices/usable.ts';
import { findField } from '../../../state/fields.ts';
import type { RequestContext } from '../../../state/requests/context.ts';
import { bucketRequests } from '../../../state/requests/range.ts';
import type { LyraState, RangeChoice } from '../../../state/types.ts';
import { useAnswers, type Answered, type AnswerStatus } from '../../answers/use-answers.ts';
import type { Display } from '../../display/display.ts';
import { rangeText } from '../../display/range-text.ts';
import { useDisplay, useStore } from '../../provider/context.ts';
import type { FieldName } from '../../provider/register.ts';
import { useByValue } from '../../provider/use-by-value.ts';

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
  manifest: LyraManifest | null,
  display: Display,
): RangeBucketValue[] {
  const info = findField(manifest, field);
  const chosen = usableChoicesOf(state, manifest, 'ranges', field);
  const keys = (chosen.length > 0 ? chosen : [{}]).map(rangeKey);
  return bucketRanges(buckets).map((range, index) => ({
    index,
    range,
    label: buckets[index]!.label ?? rangeText(range, field, info, display),
    count: answers[index]?.total ?? 0,
    selected: keys.includes(rangeKey(range)),
  }));
}

/** Preset ranges of a field. */
export function useRangeBuckets(options: RangeBucketsOptions): Answered<RangeBucketsAnswer> {
  const { field, mode } = options;
  if (!Array.isArray(options.buckets)) {
    throw new LyraError(
      'INVALID_ARGUMENT',
      `<RangeBuckets field="${field}"> has no list of buckets. Pass one: buckets={[{ max: 10 }, { min: 10 }]}.`,
    );
  }
  const buckets: readonly RangeBucket[] = useByValue(options.buckets);
  const ranges = useMemo(() => bucketRanges(buckets), [buckets]);
  const { setState } = useStore();
  const display = useDisplay();
  const plan = useCallback(
    (context: RequestContext) => bucketRequests(context, field, ranges),
    [field, ranges],
  );
  const actions = useMemo(() => {
    return {
      toggle: (index: number) =>
        setState((state) => withBucketToggled(state, field, ranges, index, mode)),
      clear: () => setState((state) => withChoices(state, 'ranges', field, [])),
    };
  }, [setState, field, ranges, mode]);
  const [deriveValues] = useState(() => derived(toValues));

  return useAnswers(
    plan,
    ({ answers }, { state, manifest }) => ({
      values: deriveValues(field, buckets, answers, state, manifest, display),
      isActive: usableChoicesOf(state, manifest, 'ranges', field).length > 0,
      ...actions,
    }),
    // Counts go by place, so those of other buckets must not stay as stale.
    JSON.stringify([field, ranges]),
  );
}
