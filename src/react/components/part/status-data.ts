import type { AnswerStatus } from '../../hooks/use-answers.ts';

/** The `data-*` attributes that every root shows. */
export function statusData({ isLoading, isStale, error }: AnswerStatus) {
  return { loading: isLoading, stale: isStale, error: error !== null };
}
