import { ResultListEmpty } from './empty.tsx';
import { ResultListError } from './error.tsx';
import { ResultListItem } from './item.tsx';
import { ResultListItems } from './items.tsx';
import { ResultListPlaceholder } from './placeholder.tsx';
import { ResultListRoot } from './root.tsx';

/** The matches as a virtual list of any length. */
export const ResultList = /* @__PURE__ */ Object.assign(ResultListRoot, {
  /** Shown when the answer is in and nothing matches. */
  Empty: ResultListEmpty,
  /** Shown in place of the rows when they could not be loaded, with a button to try again. */
  Error: ResultListError,
  /** A row whose record has arrived. */
  Item: ResultListItem,
  /** Holds the rows, and is as tall as the scroll range. Its children are repeated for each row. */
  Items: ResultListItems,
  /** Stands in for a row whose record is on its way. */
  Placeholder: ResultListPlaceholder,
});
