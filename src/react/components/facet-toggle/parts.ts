import { createCount, createInput, createValue } from '../option-group/option-parts.tsx';
import { family } from './context.ts';

export const FacetToggleCount = /* @__PURE__ */ createCount(family);
export const FacetToggleInput = /* @__PURE__ */ createInput(family);
export const FacetToggleLabel = /* @__PURE__ */ createValue(family, 'label');
