import { forwardRef } from 'react';
import type { PlainFilter } from '../../../contract/plain.ts';
import { extendTracked } from '../../answers/extend-tracked.ts';
import { useMessages } from '../../display/use-messages.ts';
import { useFocusRescue } from '../../focus/use-focus-rescue.ts';
import { usePaginationAnswers } from '../../hooks/use-pagination.ts';
import type { PartProps } from '../part/types.ts';
import { useRootPart } from '../part/use-root-part.tsx';
import { PaginationContext, type PaginationState } from './context.ts';
import { pageWindow } from './page-window.ts';
import { PaginationPages } from './pages.tsx';
import { PaginationNext, PaginationPrevious } from './step.tsx';

export interface OwnProps {
  /** How many pages to offer on each side of the current one. @default 1 */
  siblings?: number;
  /** The filter parts of the paged query, if it has any, so that the same rows are counted. */
  filter?: PlainFilter;
}

/** Props of `<Pagination>`. */
export type PaginationProps = PartProps<'nav', PaginationState, OwnProps>;

export const PaginationRoot = /* @__PURE__ */ forwardRef<HTMLElement, PaginationProps>(
  function Pagination({ siblings = 1, filter, ...props }, ref) {
    const messages = useMessages();
    const { result, isStaleIn } = usePaginationAnswers(filter);
    const pages = pageWindow(result.page, result.pageCount, siblings);
    const state: PaginationState = extendTracked(result, { pages });
    const focusHandlers = useFocusRescue('[aria-current]');
    const element = useRootPart('pagination', 'nav', props, ref, {
      state,
      isStaleIn,
      data: { single: state.pageCount === 1 },
      props: {
        'aria-label': messages.pagination,
        tabIndex: -1,
        ...focusHandlers,
        children: (
          <>
            <PaginationPrevious /> <PaginationPages /> <PaginationNext />
          </>
        ),
      },
    });
    return <PaginationContext.Provider value={state}>{element}</PaginationContext.Provider>;
  },
);
