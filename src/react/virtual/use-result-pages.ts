import { useCallback, useState } from 'react';
import type { PlainQuery } from '../../contract/plain.ts';
import { derived, valueKey, sameItems } from '../../state/by-value.ts';
import type { RequestContext } from '../../state/requests/context.ts';
import { queryUnder } from '../../state/requests/filters.ts';
import { useAnswers } from '../answers/use-answers.ts';
import { useByValue } from '../provider/use-by-value.ts';

const PAGE_SIZE = 50;
const ROWS_AHEAD = 15;

/** The pages to hold of one result, and how many of another's first pages fill the viewport. */
export interface WantedPages {
  resultKey: string | null;
  pages: number[];
  pagesAtTop: number;
}

export const FIRST_PAGE: WantedPages = { resultKey: null, pages: [], pagesAtTop: 1 };

const pageOf = (row: number) => Math.floor(row / PAGE_SIZE);

function pagesFrom(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** The pages of the rows from `first` to `last`, of a few rows either side, and of a kept row. */
export function pagesNear(
  resultKey: string | null,
  first: number,
  last: number,
  total: number,
  keptRow: number | null,
): WantedPages {
  const end = Math.max(Math.min(last + ROWS_AHEAD, total - 1), 0);
  const pages = pagesFrom(pageOf(Math.max(first - ROWS_AHEAD, 0)), pageOf(end));
  if (keptRow !== null && !pages.includes(pageOf(keptRow))) pages.push(pageOf(keptRow));
  const pagesAtTop = pageOf(last - first + ROWS_AHEAD) + 1;
  // Every result is asked for these, so naming this one would only cost a render on each change.
  const isTop = sameItems(pages, pagesFrom(0, pagesAtTop - 1));
  return isTop ? { ...FIRST_PAGE, pagesAtTop } : { resultKey, pages, pagesAtTop };
}

function resultKeyOf({ bundleId }: RequestContext, query: PlainQuery): string {
  return valueKey([bundleId, { ...query, offset: 0, limit: 0 }]);
}

function resultKeyUnder(context: RequestContext, query: PlainQuery): string {
  return resultKeyOf(context, queryUnder(context, query));
}

/** Holds some pages of a query under the user's choices. A new result is asked from its top. */
export function useResultPages(query: PlainQuery, wanted: WantedPages) {
  const question = useByValue({ query, wanted });
  const plan = useCallback(
    (context: RequestContext) => {
      const { resultKey, pages, pagesAtTop } = question.wanted;
      const whole = queryUnder(context, question.query);
      const isSame = resultKeyOf(context, whole) === resultKey;
      return (isSame ? pages : pagesFrom(0, pagesAtTop - 1)).map((page) => ({
        method: 'query' as const,
        query: { ...whole, offset: page * PAGE_SIZE, limit: PAGE_SIZE },
      }));
    },
    [question],
  );

  const [keyOf] = useState(() => ({ shown: derived(resultKeyOf), next: derived(resultKeyUnder) }));
  const { result, isStaleIn } = useAnswers(plan, ({ requests, answers, context }, snapshot) => {
    const resultKey = context && requests[0] ? keyOf.shown(context, requests[0].query) : null;
    const next = snapshot.context;
    return {
      requests,
      answers,
      resultKey,
      total: answers[0]?.total ?? 0,
      idField: context?.manifest.fields.find(({ kind }) => kind === 'id')?.name,
      // Waiting for another page of the same result does not make the rows on screen stale.
      isStale:
        resultKey !== null &&
        (snapshot.status !== 'ready' || !next || keyOf.next(next, question.query) !== resultKey),
    };
  });

  const { requests, answers } = result;
  function rowAt(row: number) {
    const page = requests.findIndex((held) => held.query.offset === pageOf(row) * PAGE_SIZE);
    const answer = answers[page];
    return { item: answer?.items[row % PAGE_SIZE], match: answer?.matches?.[row % PAGE_SIZE] };
  }
  return { shown: result, rowAt, isStaleIn };
}
