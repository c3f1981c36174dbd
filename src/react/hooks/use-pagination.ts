import { useCallback } from 'react';
import type { PlainFilter } from '../../contract/plain.ts';
import { countPages, pageOf, withPage } from '../../state/choices/page.ts';
import { useAnswers, type Answered, type AnswerStatus } from '../answers/use-answers.ts';
import { useTotalPlan } from '../answers/use-total-plan.ts';
import { useStore } from '../provider/context.ts';

/** What `usePagination` returns. */
export interface UsePaginationResult extends AnswerStatus {
  /** The page, from 1. Where the state's is past the end, the last one. */
  page: number;
  /** How many pages there are: 0 before the first answer, and then at least 1. */
  pageCount: number;
  /** The provider's `pageSize`. */
  pageSize: number;
  /** The number of matches. */
  total: number;
  /** There is a page before this one. */
  hasPrevious: boolean;
  /** There is a page after this one. */
  hasNext: boolean;
  /** Goes to a page. It keeps its identity. */
  setPage: (page: number) => void;
}

/**
 * The page that `useLyraQuery` follows with `paginate`. Where that query has filter parts of its
 * own, pass them here too, so that the same rows are counted.
 */
export function usePagination(filter?: PlainFilter): UsePaginationResult {
  return usePaginationAnswers(filter).result;
}

export function usePaginationAnswers(filter?: PlainFilter): Answered<UsePaginationResult> {
  const { setState } = useStore();
  const plan = useTotalPlan(filter);
  const setPage = useCallback(
    (page: number) => setState((state) => withPage(state, page)),
    [setState],
  );
  return useAnswers(plan, ({ answers: [result] }, { state, pageSize }) => {
    const pageCount = result ? countPages(result.total, pageSize) : 0;
    const page = Math.min(pageOf(state), pageCount || Infinity);
    return {
      page,
      pageCount,
      pageSize,
      total: result?.total ?? 0,
      hasPrevious: page > 1,
      hasNext: page < pageCount,
      setPage,
    };
  });
}
