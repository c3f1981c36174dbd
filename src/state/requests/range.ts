import type { PlainFilter } from '../../contract/plain.ts';
import type { LyraRequest } from '../../contract/request.ts';
import type { RangeSummaryOptions } from '../../contract/summary.ts';
import { withChoices } from '../choices/lists.ts';
import { toRangeChoices } from '../choices/ranges.ts';
import type { RangeChoice } from '../types.ts';
import type { RequestContext } from './context.ts';
import { narrowed, otherChoices, summaryUnder } from './filters.ts';
import { countRequest, type QueryRequest } from './query.ts';

/** What a range control asks of the bundle. */
export interface RangeQuestion
  extends
    PlainFilter,
    Pick<RangeSummaryOptions, 'bins' | 'scale' | 'measure' | 'excludeOwnFilter'> {
  domain?: 'scope' | 'filtered';
}

/** A field's summary under the choices: by default, those on the other fields. */
export function rangeRequest(
  context: RequestContext,
  field: string,
  { bins, scale, measure, domain, excludeOwnFilter = true, ...filter }: RangeQuestion,
): Extract<LyraRequest, { method: 'getRangeSummary' }> {
  const under = excludeOwnFilter
    ? summaryUnder(context, field, filter)
    : { ...narrowed<PlainFilter>(context.choices, filter), within: context.scope };
  if (domain === 'filtered') {
    under.within = narrowed<PlainFilter>(otherChoices(context, field), filter, context.scope);
  }
  return { method: 'getRangeSummary', field, options: { ...under, bins, scale, measure } };
}

/** Counts each bucket by the very filter that ticking it makes. */
export function bucketRequests(
  context: RequestContext,
  field: string,
  ranges: readonly RangeChoice[],
): QueryRequest[] {
  return ranges.map((range) =>
    countRequest(context, withChoices(context.choices, 'ranges', field, toRangeChoices(range))),
  );
}
