import { forwardRef, type ReactNode } from 'react';
import { largestCount, optionData } from '../option-group/family.ts';
import { drawnShare } from '../part/drawn-share.ts';
import type { PartProps } from '../part/types.ts';
import { useParent } from '../part/use-parent.ts';
import { usePart } from '../part/use-part.ts';
import { BucketContext, parts, useBuckets, type RangeBucketsState } from './context.ts';
import type { RangeBucketValue } from './use-range-buckets.ts';

export interface ItemProps {
  /** One of the list's `values`. Not needed inside `<RangeBuckets.Items>`. */
  value?: RangeBucketValue;
}

export const RangeBucketsItem = /* @__PURE__ */ forwardRef<
  HTMLLIElement,
  PartProps<'li', RangeBucketValue, ItemProps>
>(function RangeBucketsItem({ value, ...props }, ref) {
  const { values } = useBuckets().state;
  const state = useParent(BucketContext, 'RangeBuckets.Items', value);
  const element = usePart('range-buckets-item', 'li', props, ref, {
    state,
    data: optionData(state),
    props: {
      style: { '--lyra-share': drawnShare(state.count / largestCount(values)) },
      children: <parts.Option />,
    },
  });
  return <BucketContext.Provider value={state}>{element}</BucketContext.Provider>;
});

export interface ItemsProps {
  /** What to render for each bucket, or a function of the bucket. @default <RangeBuckets.Item /> */
  children?: ReactNode | ((value: RangeBucketValue) => ReactNode);
}

export const RangeBucketsItems = /* @__PURE__ */ forwardRef<
  HTMLUListElement,
  PartProps<'ul', RangeBucketsState, ItemsProps>
>(function RangeBucketsItems({ children = <RangeBucketsItem />, ...props }, ref) {
  const { state } = useBuckets();
  const items = state.values.map((value) => (
    <BucketContext.Provider key={value.index} value={value}>
      {typeof children === 'function' ? children(value) : children}
    </BucketContext.Provider>
  ));
  return usePart('range-buckets-items', 'ul', props, ref, { state, props: { children: items } });
});
