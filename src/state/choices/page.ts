import { LyraError } from '../../contract/error.ts';
import { valueKey } from '../by-value.ts';
import type { LyraState } from '../types.ts';

export function checkedPageSize(pageSize = 20): number {
  if (Number.isInteger(pageSize) && pageSize > 0) return pageSize;
  throw new LyraError(
    'INVALID_ARGUMENT',
    `A page cannot have ${String(pageSize)} rows. Pass a whole number above 0 as pageSize.`,
  );
}

/** The state's page. A state from a link or from storage may hold anything there. */
export function pageOf({ page }: LyraState): number {
  return Number.isFinite(page) && page! >= 1 ? Math.floor(page!) : 1;
}

/** The state on this page. Of the first one, no trace stays. */
export function withPage(state: LyraState, page: number): LyraState {
  const next: LyraState = { ...state, page: pageOf({ page }) };
  if (next.page === 1) delete next.page;
  return next;
}

/** `next`, back on the first page if it changes something and names no new page. */
export function withPageReset(current: LyraState, next: LyraState): LyraState {
  if (next.page === undefined || next.page !== current.page) return next;
  return valueKey(current) === valueKey(next) ? next : withPage(next, 1);
}

/** No matches still make one page, an empty one. */
export function countPages(total: number, pageSize: number): number {
  return Math.max(Math.ceil(total / pageSize), 1);
}
