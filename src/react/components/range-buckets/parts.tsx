import { createClear, createLabel } from '../option-group/group-parts.tsx';
import {
  createCount,
  createInput,
  createOption,
  createValue,
} from '../option-group/option-parts.tsx';
import { family } from './context.ts';

export const RangeBucketsClear = /* @__PURE__ */ createClear(family);
export const RangeBucketsLabel = /* @__PURE__ */ createLabel(family);
export const RangeBucketsCount = /* @__PURE__ */ createCount(family);
export const RangeBucketsInput = /* @__PURE__ */ createInput(family);
export const RangeBucketsValue = /* @__PURE__ */ createValue(family);
export const RangeBucketsOption = /* @__PURE__ */ createOption(family);
