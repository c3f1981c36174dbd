import { useCallback } from 'react';
import type { LyraResult } from '../../contract/query.ts';
import type { PlainQuery } from '../../contract/plain.ts';
import { queryRequest, type QueryRequest } from '../../state/requests/query.ts';
import type { RequestContext } from '../../state/requests/context.ts';
import type { FieldName, RegisteredItem } from '../provider/register.ts';
import { useByValue } from '../provider/use-by-value.ts';
import {
  NONE,
  useAnswers,
  type AnswerStatus,
  type Plan,
  type Shown,
} from '../answers/use-answers.ts';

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

/** A query whose `select` names properties of the record type. */
export type SelectingQuery<Item, Field> = Omit<PlainQuery, 'select'> & {
  /** The record properties to return. */
  select?: readonly ([Field] extends [never] ? NoInfer<FieldName<Item>> : Field)[];
};

/** Runs a query under the user's choices. Its own `sort` wins, and `limit` defaults to 50. */
export function useLyraQuery<Item = RegisteredItem, Field extends FieldName<Item> = never>(
  query?: SelectingQuery<Item, Field>,
  options?: UseLyraQueryOptions,
): UseLyraQueryResult<[Field] extends [never] ? Item : SelectedRow<Item, Field>>;
export function useLyraQuery(
  query?: PlainQuery,
  options: UseLyraQueryOptions = {},
): UseLyraQueryResult<unknown> {
  return useAnswers(useQueryPlan(query, options), selectRows).result;
}

export function useQueryPlan(
  query: PlainQuery | undefined,
  { ignoreState = false, enabled = true, paginate = false }: UseLyraQueryOptions,
): Plan<QueryRequest> {
  const own = useByValue({ ...query });
  const plan = useCallback(
    (context: RequestContext) => [queryRequest(context, own, { ignoreState, paginate })],
    [own, ignoreState, paginate],
  );
  return enabled ? plan : null;
}

export function selectRows({ answers: [result] }: Shown<QueryRequest>) {
  return {
    items: result?.items ?? NONE,
    total: result?.total ?? 0,
    facets: result?.facets,
    matches: result?.matches,
  };
}
