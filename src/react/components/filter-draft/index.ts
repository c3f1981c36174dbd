import { FilterDraftApply, FilterDraftCancel, FilterDraftReset } from './buttons.tsx';
import { FilterDraftRoot } from './root.tsx';

/** Stages the choices made inside it, with live counts, until they are applied. */
export const FilterDraft = /* @__PURE__ */ Object.assign(FilterDraftRoot, {
  /** A button that applies the staged choices. It tells how many matches they give. */
  Apply: FilterDraftApply,
  /** A button that drops the staged choices and calls `onCancel`. */
  Cancel: FilterDraftCancel,
  /** A button that drops the staged choices. `aria-disabled` while there are none. */
  Reset: FilterDraftReset,
});
