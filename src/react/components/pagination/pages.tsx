import { forwardRef, type ReactNode } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { SlotContext, usePaginationState, type PaginationState } from './context.ts';
import { PaginationGap } from './gap.tsx';
import { PaginationPage } from './page.tsx';

export interface OwnProps {
  /** What to render for each page and gap. @default a `Page` and a `Gap` */
  children?: ReactNode;
}

export const PaginationPages = /* @__PURE__ */ forwardRef<
  HTMLSpanElement,
  PartProps<'span', PaginationState, OwnProps>
>(function PaginationPages({ children, ...props }, ref) {
  const state = usePaginationState();
  const slots = state.pages.map((page, index) => (
    <SlotContext.Provider key={page ?? `gap ${index}`} value={{ page }}>
      {children ?? (
        <>
          <PaginationPage />
          <PaginationGap />
        </>
      )}
    </SlotContext.Provider>
  ));
  return usePart('pagination-pages', 'span', props, ref, { state, props: { children: slots } });
});
