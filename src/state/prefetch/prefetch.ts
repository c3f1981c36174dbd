import { answerRequest, type QueryableBundle } from '../../contract/answer-request.ts';
import { LyraError } from '../../contract/error.ts';
import type { LyraRequest } from '../../contract/request.ts';
import { checkedPageSize } from '../choices/page.ts';
import { toContext } from '../requests/context.ts';
import { lastPageRequest } from '../requests/page.ts';
import { formOf, topicOf, type HeldAnswer, type LyraInitialData } from './initial-data.ts';
import type { PrefetchOptions } from './options.ts';
import { requestsFor } from './requests.ts';
import { serve } from './serve.ts';

function checkArguments(
  bundle: Partial<QueryableBundle<unknown>> | null,
  options: PrefetchOptions,
) {
  if (typeof bundle?.describe !== 'function' || 'batch' in bundle) {
    throw new LyraError(
      'INVALID_ARGUMENT',
      'prefetch takes a LyraBundle. Pass what LyraBundle.load gives, or what createBundle resolves to.',
    );
  }
  for (const name of ['queries', 'facets', 'ranges'] as const) {
    if (options[name] === undefined || Array.isArray(options[name])) continue;
    throw new LyraError('INVALID_ARGUMENT', `The "${name}" of prefetch is no list. Pass an array.`);
  }
}

function hold(bundle: QueryableBundle<unknown>, request: LyraRequest): HeldAnswer {
  const answer = answerRequest(bundle as QueryableBundle, request);
  const lastPage = lastPageRequest(request, answer);
  if (lastPage) return hold(bundle, lastPage);
  const offset = (request.method === 'query' && request.query?.offset) || 0;
  return {
    topic: topicOf(request),
    form: formOf(request),
    offset: Math.max(Math.floor(offset), 0),
    // No hook shows `applied`, so the page need not carry it.
    answer: 'applied' in answer ? { ...answer, applied: {} } : answer,
  };
}

/**
 * Works out on a server what a page's controls will ask, for the provider's `initialData`. The
 * result is plain JSON, so a Server Component can pass it as a prop.
 */
export function prefetch<Item>(
  bundle: QueryableBundle<Item>,
  options: PrefetchOptions = {},
): LyraInitialData {
  checkArguments(bundle, options);
  const state = options.state ?? {};
  const manifest = bundle.describe();
  const context = toContext(state, options.scope, checkedPageSize(options.pageSize), manifest, 0);
  const answers: HeldAnswer[] = [];
  for (const request of requestsFor(context, options)) {
    const served = serve(answers, request);
    if (!served || request.method === 'getRangeSummary') answers.push(hold(bundle, request));
  }
  return JSON.parse(JSON.stringify({ state, manifest, answers })) as LyraInitialData;
}
