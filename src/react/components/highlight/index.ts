import { HighlightMark } from './mark.tsx';
import { HighlightRoot } from './root.tsx';

/** A text, or a snippet of it, with the matched words marked. */
export const Highlight = /* @__PURE__ */ Object.assign(HighlightRoot, {
  /** One match: a `<mark>`. */
  Mark: HighlightMark,
});
