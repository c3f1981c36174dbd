import { parts } from './context.ts';
import { FacetListExclude } from './exclude.tsx';
import { FacetListItem } from './item.tsx';
import { FacetListItems } from './items.tsx';
import { FacetListRoot } from './root.tsx';
import { FacetListSearch } from './search.tsx';

/** A facet's values as native checkboxes or radios, with their counts. */
export const FacetList = /* @__PURE__ */ Object.assign(FacetListRoot, parts, {
  /** A toggle button that leaves out the records with this value. */
  Exclude: FacetListExclude,
  /** One value: an `<li>`. `--lyra-share` is its count over the largest count listed. */
  Item: FacetListItem,
  /** The `<ul>` of values. Its children are repeated for each value. */
  Items: FacetListItems,
  /** An input that narrows the listed values. Blind to case and accents; looks in alias labels too. */
  Search: FacetListSearch,
});
