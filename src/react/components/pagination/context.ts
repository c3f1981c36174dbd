import { createContext, type Context } from 'react';
import type { UsePaginationResult } from '../../hooks/use-pagination.ts';
import { useParent } from '../part/use-parent.ts';

/** What `<Pagination>` and its list-wide parts give to their functions. */
export interface PaginationState extends UsePaginationResult {
  /** The page numbers to offer, with `null` for each gap. */
  pages: (number | null)[];
}

/** What `<Pagination.Page>` gives to its functions. */
export interface PaginationPageState {
  /** The page that it goes to. */
  page: number;
  /** That is the current page. */
  isCurrent: boolean;
}

/** What `<Pagination.Previous>` and `<Pagination.Next>` give to their functions. */
export interface PaginationStepState {
  /** The page that it goes to, or the current one at the end. */
  page: number;
  /** There is nowhere to go. */
  isDisabled: boolean;
}

export const PaginationContext: Context<PaginationState | null> =
  /* @__PURE__ */ createContext<PaginationState | null>(null);
export const SlotContext: Context<{ page: number | null } | null> = /* @__PURE__ */ createContext<{
  page: number | null;
} | null>(null);

export const usePaginationState = (): PaginationState => useParent(PaginationContext, 'Pagination');
export const useSlot = (): { page: number | null } => useParent(SlotContext, 'Pagination.Pages');
