import { SortSelectLabel } from './label.tsx';
import { SortSelectRoot } from './root.tsx';
import { SortSelectSelect } from './select.tsx';

/** A labelled native select of the orders that the rows can have. */
export const SortSelect = /* @__PURE__ */ Object.assign(SortSelectRoot, {
  /** The control's name: a `<label>`. */
  Label: SortSelectLabel,
  /** The native select. */
  Select: SortSelectSelect,
});
