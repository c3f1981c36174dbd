import { useCallback } from 'react';
import type { LyraResult } from '../../contract/query.ts';
import type { PlainQuery } from '../../contract/plain.ts';
import { pageRequest } from '../../state/page.ts';
import { queryUnder, type RequestContext } from '../../state/requests.ts';
import type { FieldName, RegisteredItem } from '../provider/register.ts';
import { useByValue } from '../provider/use-by-value.ts';
import { NONE, useAnswers, type AnswerStatus } from './use-answers.ts';

/** Options of `useLyraQuery`. */
export interface UseLyraQueryOptions {
  /** Leaves out the user's choices. The provider's `scope` still applies. @default false */
  ignoreState?: boolean;
  /** When `false`, nothing is asked and the result is empty. @default true */
  enabled?: boolean;
  /** Gives the state's `page` of `pageSize` rows, in place of `limit` and `offset`. @default false */
  paginate?: boolean;
}

/** What `useLyraQuery` returns. */
export interface UseLyraQueryResult<Row = RegisteredItem> extends AnswerStatus {
  /** The rows. Empty before the first answer. */
  items: Row[];
  /** The number of matches, before `limit` and `offset`. 0 before the first answer. */
  total: number;
  /** With `includeFacetCounts`: every facet's non-zero counts over the matches. */
  facets: LyraResult['facets'];
  /** With a search: how each of `items` matched. */
  matches: LyraResult['matches'];
}

/** A record with only the selected properties. */
export type SelectedRow<Item, Field extends string> = string extends Field
  ? Item
  : [Field] extends [keyof Item]
    ? Pick<Item, Field>
    : Pick<Item, Field & keyof Item> & Record<string, unknown>;

const DEFAULT_LIMIT = 50;

/** Runs a query under the user's choices. Its own `sort` wins, and `limit` defaults to 50. */
export function useLyraQuery<Item = RegisteredItem, Field extends FieldName<Item> = never>(
  query?: Omit<PlainQuery, 'select'> & {
    /** The record properties to return. */
    select?: readonly ([Field] extends [never] ? NoInfer<FieldName<Item>> : Field)[];
  },
  options?: UseLyraQueryOptions,
): UseLyraQueryResult<[Field] extends [never] ? Item : SelectedRow<Item, Field>>;
export function useLyraQuery(
  query?: PlainQuery,
  { ignoreState = false, enabled = true, paginate = false }: UseLyraQueryOptions = {},
): UseLyraQueryResult<unknown> {
  const own = useByValue({ ...query, limit: query?.limit ?? DEFAULT_LIMIT });
  const plan = useCallback(
    (context: RequestContext) => {
      const whole = queryUnder(context, own, ignoreState);
      return [
        paginate
          ? pageRequest(whole, context.page, context.pageSize)
          : { method: 'query' as const, query: whole },
      ];
    },
    [own, ignoreState, paginate],
  );
  return useAnswers(enabled ? plan : null, ({ answers: [result] }) => ({
    items: result?.items ?? NONE,
    total: result?.total ?? 0,
    facets: result?.facets,
    matches: result?.matches,
  })).result;
}
