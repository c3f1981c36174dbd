import { RangeBucketsItem, RangeBucketsItems } from './items.tsx';
import {
  RangeBucketsClear,
  RangeBucketsCount,
  RangeBucketsInput,
  RangeBucketsLabel,
  RangeBucketsOption,
  RangeBucketsValue,
} from './parts.tsx';
import { RangeBucketsRoot } from './root.tsx';

/** Preset ranges of a number or date field as native checkboxes or radios, with their counts. */
export const RangeBuckets = /* @__PURE__ */ Object.assign(RangeBucketsRoot, {
  /** A button that drops this field's ranges. Absent while there are none. */
  Clear: RangeBucketsClear,
  /** A bucket's count, formatted for the locale. Blank until the first answer. */
  Count: RangeBucketsCount,
  /** A bucket's native checkbox, or its radio in mode `'one'`. */
  Input: RangeBucketsInput,
  /** One bucket: an `<li>`. `--lyra-share` is its count over the largest. */
  Item: RangeBucketsItem,
  /** The `<ul>` of buckets. Its children are repeated for each bucket. */
  Items: RangeBucketsItems,
  /** The list's name: a `<legend>`. */
  Label: RangeBucketsLabel,
  /** The `<label>` round a bucket's input, text and count. */
  Option: RangeBucketsOption,
  /** A bucket's text. */
  Value: RangeBucketsValue,
});
