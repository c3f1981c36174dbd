import { FacetTreeBreadcrumb, FacetTreeCrumbButton } from './breadcrumb.tsx';
import { parts } from './context.ts';
import { FacetTreeItem, FacetTreeItems } from './items.tsx';
import { FacetTreeRoot } from './root.tsx';

/** A hierarchy of facets as nested lists of native checkboxes, with counts and a breadcrumb. */
export const FacetTree = /* @__PURE__ */ Object.assign(FacetTreeRoot, parts, {
  /** The way to the open branch. Its children are repeated for each crumb. Absent at the top. */
  Breadcrumb: FacetTreeBreadcrumb,
  /** A button that goes up to one place of the breadcrumb. */
  Crumb: FacetTreeCrumbButton,
  /** One value: an `<li>` with its `Option` and the `Items` below it. */
  Item: FacetTreeItem,
  /** The `<ul>` of the top level or, inside an `Item`, of the level below it. */
  Items: FacetTreeItems,
});
