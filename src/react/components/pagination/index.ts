import { PaginationGap } from './gap.tsx';
import { PaginationPage } from './page.tsx';
import { PaginationPages } from './pages.tsx';
import { PaginationRoot } from './root.tsx';
import { PaginationNext, PaginationPrevious } from './step.tsx';

/** Buttons for the page that `useLyraQuery` follows with `paginate`. */
export const Pagination = /* @__PURE__ */ Object.assign(PaginationRoot, {
  /** Stands for the pages that are left out. */
  Gap: PaginationGap,
  /** A button to the next page. At the end it is `aria-disabled`, and keeps the focus. */
  Next: PaginationNext,
  /** A button to one page. */
  Page: PaginationPage,
  /** Holds the page buttons. Its children are repeated for each page and gap. */
  Pages: PaginationPages,
  /** A button to the page before. */
  Previous: PaginationPrevious,
});
