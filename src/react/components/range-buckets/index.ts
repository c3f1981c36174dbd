import { parts } from './context.ts';
import { RangeBucketsItem, RangeBucketsItems } from './items.tsx';
import { RangeBucketsRoot } from './root.tsx';

/** Preset ranges of a number or date field as native checkboxes or radios, with their counts. */
export const RangeBuckets = /* @__PURE__ */ Object.assign(RangeBucketsRoot, parts, {
  /** One bucket: an `<li>`. `--lyra-share` is its count over the largest. */
  Item: RangeBucketsItem,
  /** The `<ul>` of buckets. Its children are repeated for each bucket. */
  Items: RangeBucketsItems,
});
