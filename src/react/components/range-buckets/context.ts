import { createContext } from 'react';
import type { Group } from '../option-group/family.ts';
import { createListParts } from '../option-group/list-parts.ts';
import { useParent } from '../part/use-parent.ts';
import type { RangeBucketsAnswer, RangeBucketValue } from './use-range-buckets.ts';

/** What `<RangeBuckets>` and its list-wide parts give to their functions. */
export interface RangeBucketsState extends RangeBucketsAnswer {
  /** The list's name. */
  label: string;
}

export type Buckets = Group<RangeBucketsState, RangeBucketValue>;

export const BucketsContext = /* @__PURE__ */ createContext<Buckets | null>(null);
export const BucketContext = /* @__PURE__ */ createContext<RangeBucketValue | null>(null);

export const useBuckets = () => useParent(BucketsContext, 'RangeBuckets');
const useOption = () => useParent(BucketContext, 'RangeBuckets.Item');

export const parts = /* @__PURE__ */ createListParts({
  name: 'range-buckets',
  useGroup: useBuckets,
  useOption,
});
