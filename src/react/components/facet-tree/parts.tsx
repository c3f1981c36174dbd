import {
  createClear,
  createEmpty,
  createLabel,
  createShowMore,
} from '../option-group/group-parts.tsx';
import {
  createCount,
  createInput,
  createOption,
  createValue,
} from '../option-group/option-parts.tsx';
import { family } from './context.ts';

export const FacetTreeClear = /* @__PURE__ */ createClear(family);
export const FacetTreeEmpty = /* @__PURE__ */ createEmpty(family);
export const FacetTreeLabel = /* @__PURE__ */ createLabel(family);
export const FacetTreeShowMore = /* @__PURE__ */ createShowMore(family);
export const FacetTreeCount = /* @__PURE__ */ createCount(family);
export const FacetTreeInput = /* @__PURE__ */ createInput(family);
export const FacetTreeValue = /* @__PURE__ */ createValue(family);
export const FacetTreeOption = /* @__PURE__ */ createOption(family);
