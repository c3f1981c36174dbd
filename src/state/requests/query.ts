import type { PlainFilter, PlainQuery } from '../../contract/plain.ts';
import type { RequestContext } from './context.ts';
import { queryUnder } from './filters.ts';
import { pageRequest } from './page.ts';

export interface QueryRequest {
  method: 'query';
  query: PlainQuery;
}

const DEFAULT_LIMIT = 50;

/** What `useLyraQuery` asks in a state. */
export function queryRequest(
  context: RequestContext,
  query: PlainQuery,
  { ignoreState, paginate }: { ignoreState?: boolean; paginate?: boolean } = {},
): QueryRequest {
  const whole = queryUnder(context, { ...query, limit: query.limit ?? DEFAULT_LIMIT }, ignoreState);
  return paginate
    ? pageRequest(whole, context.page, context.pageSize)
    : { method: 'query', query: whole };
}

/** The number of matches under the choices and `filter`. */
export function totalRequest(context: RequestContext, filter?: PlainFilter): QueryRequest {
  return queryRequest(context, { ...filter, limit: 0 });
}

/** The total that a filter gives within the scope, whatever is chosen. */
export function countRequest(context: RequestContext, filter: PlainFilter): QueryRequest {
  return queryRequest(context, { ...filter, limit: 0 }, { ignoreState: true });
}

/** Asked for its warnings, which are then about the search text alone. */
export function searchRequests({ choices: { search } }: RequestContext): QueryRequest[] {
  return search ? [{ method: 'query', query: { search, limit: 0 } }] : [];
}
