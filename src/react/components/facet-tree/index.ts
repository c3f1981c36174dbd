import { FacetTreeBreadcrumb, FacetTreeCrumbButton } from './breadcrumb.tsx';
import { FacetTreeItem, FacetTreeItems } from './items.tsx';
import {
  FacetTreeClear,
  FacetTreeCount,
  FacetTreeEmpty,
  FacetTreeInput,
  FacetTreeLabel,
  FacetTreeOption,
  FacetTreeShowMore,
  FacetTreeValue,
} from './parts.tsx';
import { FacetTreeRoot } from './root.tsx';

/** A hierarchy of facets as nested lists of native checkboxes, with counts and a breadcrumb. */
export const FacetTree = /* @__PURE__ */ Object.assign(FacetTreeRoot, {
  /** The way to the open branch. Its children are repeated for each crumb. Absent at the top. */
  Breadcrumb: FacetTreeBreadcrumb,
  /** A button that drops the ticks of every level. Absent while there are none. */
  Clear: FacetTreeClear,
  /** A value's count, formatted for the locale. */
  Count: FacetTreeCount,
  /** A button that goes up to one place of the breadcrumb. */
  Crumb: FacetTreeCrumbButton,
  /** Shown when the answer is in and has no values. */
  Empty: FacetTreeEmpty,
  /** A value's native checkbox. */
  Input: FacetTreeInput,
  /** One value: an `<li>` with its `Option` and the `Items` below it. */
  Item: FacetTreeItem,
  /** The `<ul>` of the top level or, inside an `Item`, of the level below it. */
  Items: FacetTreeItems,
  /** The tree's name: a `<legend>`. */
  Label: FacetTreeLabel,
  /** The `<label>` round a value's input, text and count. */
  Option: FacetTreeOption,
  /** A button that lists more values and, at the end, folds the levels. Absent when all fit. */
  ShowMore: FacetTreeShowMore,
  /** A value's text. */
  Value: FacetTreeValue,
});
