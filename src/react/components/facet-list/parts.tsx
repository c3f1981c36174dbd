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

export const FacetListClear = /* @__PURE__ */ createClear(family);
export const FacetListEmpty = /* @__PURE__ */ createEmpty(family);
export const FacetListLabel = /* @__PURE__ */ createLabel(family);
export const FacetListShowMore = /* @__PURE__ */ createShowMore(family);
export const FacetListCount = /* @__PURE__ */ createCount(family);
export const FacetListInput = /* @__PURE__ */ createInput(family);
export const FacetListValue = /* @__PURE__ */ createValue(family);
export const FacetListOption = /* @__PURE__ */ createOption(family);
