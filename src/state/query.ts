import type { PlainQuery } from '../contract/plain.ts';
import { pageRequest } from './page.ts';
import { queryUnder, type RequestContext } from './requests.ts';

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
