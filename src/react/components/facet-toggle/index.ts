import { FacetToggleCount, FacetToggleInput, FacetToggleLabel } from './parts.ts';
import { FacetToggleRoot } from './root.tsx';

/** One value of a facet as a native checkbox, with its count. */
export const FacetToggle = /* @__PURE__ */ Object.assign(FacetToggleRoot, {
  /** The value's count, formatted for the locale. Blank until the first answer. */
  Count: FacetToggleCount,
  /** The native checkbox. */
  Input: FacetToggleInput,
  /** The toggle's text. */
  Label: FacetToggleLabel,
});
