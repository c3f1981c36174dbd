import { SearchBoxClear } from './clear.tsx';
import { SearchBoxInput } from './input.tsx';
import { SearchBoxLabel } from './label.tsx';
import { SearchBoxRoot } from './root.tsx';
import { SearchBoxWarning } from './warning.tsx';

/** A text input that narrows the rows, counts and histograms with each key. */
export const SearchBox = /* @__PURE__ */ Object.assign(SearchBoxRoot, {
  /** A button that removes the text and focuses the input. Absent while there is none. */
  Clear: SearchBoxClear,
  /** The native input. Escape clears it. */
  Input: SearchBoxInput,
  /** The box's name: a `<label>`. */
  Label: SearchBoxLabel,
  /** A live region that tells of a limit that the text has hit. */
  Warning: SearchBoxWarning,
});
