import { FacetListExclude } from './exclude.tsx';
import { FacetListItem } from './item.tsx';
import { FacetListItems } from './items.tsx';
import {
  FacetListClear,
  FacetListCount,
  FacetListEmpty,
  FacetListInput,
  FacetListLabel,
  FacetListOption,
  FacetListShowMore,
  FacetListValue,
} from './parts.tsx';
import { FacetListRoot } from './root.tsx';
import { FacetListSearch } from './search.tsx';

/** A facet's values as native checkboxes or radios, with their counts. */
export const FacetList = /* @__PURE__ */ Object.assign(FacetListRoot, {
  /** A button that drops this field's choices. Absent while there are none. */
  Clear: FacetListClear,
  /** A value's count, formatted for the locale. */
  Count: FacetListCount,
  /** Shown when the answer is in and has no values. */
  Empty: FacetListEmpty,
  /** A toggle button that leaves out the records with this value. */
  Exclude: FacetListExclude,
  /** A value's native checkbox, or its radio in mode `'one'`. */
  Input: FacetListInput,
  /** One value: an `<li>`. `--lyra-share` is its count over the largest count listed. */
  Item: FacetListItem,
  /** The `<ul>` of values. Its children are repeated for each value. */
  Items: FacetListItems,
  /** The list's name: a `<legend>`. */
  Label: FacetListLabel,
  /** The `<label>` round a value's input, text and count. */
  Option: FacetListOption,
  /** An input that narrows the listed values. Blind to case and accents; looks in alias labels too. */
  Search: FacetListSearch,
  /** A button that lists more values and, at the end, folds the list. Absent when all fit. */
  ShowMore: FacetListShowMore,
  /** A value's text. */
  Value: FacetListValue,
});
