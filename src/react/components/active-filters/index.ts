import { ActiveFiltersEmpty } from './empty.tsx';
import { ActiveFiltersItem } from './item.tsx';
import { ActiveFiltersItems } from './items.tsx';
import { ActiveFiltersLabel } from './label.tsx';
import { ActiveFiltersRemove } from './remove.tsx';
import { ActiveFiltersRoot } from './root.tsx';

/** The user's choices as chips, each with a button that takes it back. */
export const ActiveFilters = /* @__PURE__ */ Object.assign(ActiveFiltersRoot, {
  /** Shown while nothing is chosen. Not among the default parts. */
  Empty: ActiveFiltersEmpty,
  /** One chip. */
  Item: ActiveFiltersItem,
  /** The list. Its children are repeated for each choice. Absent while there is none. */
  Items: ActiveFiltersItems,
  /** The choice as text: `Colour: red`. */
  Label: ActiveFiltersLabel,
  /** A button that takes the choice back. The focus moves to the next chip. */
  Remove: ActiveFiltersRemove,
});
