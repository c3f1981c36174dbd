import type { PlainFilter, PlainQuery } from '../../contract/plain.ts';
import type { LyraRequest } from '../../contract/request.ts';
import type { RangeSummaryOptions } from '../../contract/summary.ts';
import { facetRequests, type FacetQuestion } from '../facet.ts';
import { queryRequest } from '../query.ts';
import { narrowed, otherChoices, summaryUnder, type RequestContext } from '../requests.ts';
import type { LyraState } from '../types.ts';

/** A query as `useLyraQuery` takes it, with that hook's options beside its parts. */
export interface PrefetchQuery extends PlainQuery {
  /** Leaves out the user's choices. @default false */
  ignoreState?: boolean;
  /** Gives the state's page. @default false */
  paginate?: boolean;
}

/** A facet with the options of `useFacetSummary` that change its answer. */
export interface PrefetchFacet
  extends
    PlainFilter,
    Pick<FacetQuestion, 'sortBy' | 'includeEmpty' | 'contains' | 'measure' | 'label'> {
  field: string;
  /** The most values that a control may list. @default 50 */
  limit?: number;
}

/** A number or date field with the options of `useRangeSummary`. */
export interface PrefetchRange
  extends PlainFilter, Pick<RangeSummaryOptions, 'bins' | 'scale' | 'measure'> {
  field: string;
  /** @default 'scope' */
  domain?: 'scope' | 'filtered';
}

/** Options of `prefetch`. */
export interface PrefetchOptions {
  /** The choices that the page starts with. @default {} */
  state?: LyraState;
  /** The provider's `scope`. */
  scope?: PlainFilter;
  /** The provider's `pageSize`. @default 20 */
  pageSize?: number;
  /** The page's queries. The total is always there. @default the first 50 rows, and the state's page */
  queries?: readonly PrefetchQuery[];
  /** The facets that the page lists. @default [] */
  facets?: readonly (string | PrefetchFacet)[];
  /** The fields that have a slider or a histogram. @default [] */
  ranges?: readonly (string | PrefetchRange)[];
}

const HELD_VALUES = 50;

function requestsForFacet(context: RequestContext, facet: PrefetchFacet): LyraRequest[] {
  const {
    field,
    sortBy,
    limit = HELD_VALUES,
    includeEmpty,
    contains,
    measure,
    label,
    ...filter
  } = facet;
  const question = { limit, includeEmpty, contains, measure, label, filter, includeNull: true };
  return (sortBy ? [sortBy] : (['value', 'count'] as const)).flatMap((order) =>
    facetRequests(context, field, { ...question, sortBy: order }),
  );
}

function requestForRange(context: RequestContext, range: PrefetchRange): LyraRequest {
  const { field, bins, scale, measure, domain, ...filter } = range;
  const under = summaryUnder(context, field, filter);
  if (domain === 'filtered') {
    under.within = narrowed<PlainFilter>(otherChoices(context, field), filter, context.scope);
  }
  return { method: 'getRangeSummary', field, options: { ...under, bins, scale, measure } };
}

const withField = <Entry extends object>(entry: string | Entry) =>
  typeof entry === 'string' ? { field: entry } : entry;

/** What the hooks and controls of a page will ask. The wider requests come first. */
export function requestsFor(
  context: RequestContext,
  { queries = [{}, { paginate: true }], facets = [], ranges = [] }: PrefetchOptions,
): LyraRequest[] {
  const { search } = context.choices;
  return [
    ...queries.map(({ ignoreState, paginate, ...query }) =>
      queryRequest(context, query, { ignoreState, paginate }),
    ),
    queryRequest(context, { limit: 0 }),
    // A search box asks for the warnings of its text alone.
    ...(search ? [{ method: 'query' as const, query: { search, limit: 0 } }] : []),
    ...facets.flatMap((facet) => requestsForFacet(context, withField(facet))),
    ...ranges.map((range) => requestForRange(context, withField(range))),
  ];
}
