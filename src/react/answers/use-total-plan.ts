import { useCallback } from 'react';
import type { PlainFilter } from '../../contract/plain.ts';
import type { RequestContext } from '../../state/requests/context.ts';
import { totalRequest, type QueryRequest } from '../../state/requests/query.ts';
import { useByValue } from '../provider/use-by-value.ts';
import type { Plan } from './use-answers.ts';

/** Asks for the number of matches under the user's choices and `filter`. */
export function useTotalPlan(filter?: PlainFilter): Plan<QueryRequest> {
  const own = useByValue(filter);
  return useCallback((context: RequestContext) => [totalRequest(context, own)], [own]);
}
