import type { RangeFilter, Scalar } from '../../contract/filter.ts';
import type { PlainFilter, PlainQuery } from '../../contract/plain.ts';
import type { LyraRequest } from '../../contract/request.ts';
import type { RangeSummaryOptions } from '../../contract/summary.ts';
import { profileRequests } from '../auto-facets.ts';
import { withChoices } from '../choices.ts';
import { treeRequests } from '../facet-tree.ts';
import { facetRequests, resolveFacet, type FacetQuestion } from '../facet.ts';
import { queryRequest } from '../query.ts';
import { bucketRanges, countRequest, toRangeChoices } from '../range-buckets.ts';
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
  /** The value of a `FacetToggle`. @default true, on a boolean field */
  value?: Scalar;
}

/** A number or date field with the options of `useRangeSummary`. */
export interface PrefetchRange
  extends PlainFilter, Pick<RangeSummaryOptions, 'bins' | 'scale' | 'measure'> {
  field: string;
  /** @default 'scope' */
  domain?: 'scope' | 'filtered';
  /** The buckets of a `RangeBuckets`. */
  buckets?: readonly RangeFilter[];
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
  /** The facets that the page lists. A list of fields stands for the levels of a `FacetTree`. @default [] */
  facets?: readonly (string | PrefetchFacet | readonly string[])[];
  /** The fields that have a slider or a histogram. @default [] */
  ranges?: readonly (string | PrefetchRange)[];
}

const HELD_VALUES = 50;
const ORDERS = ['value', 'count'] as const;

function requestsForFacet(context: RequestContext, facet: PrefetchFacet): LyraRequest[] {
  const { field: name, sortBy, limit = HELD_VALUES, value, ...rest } = facet;
  const { includeEmpty, contains, measure, label, ...filter } = rest;
  const question = { limit, includeEmpty, contains, measure, label, filter, includeNull: true };
  const lists = (sortBy ? [sortBy] : ORDERS).flatMap((order) =>
    facetRequests(context, name, { ...question, sortBy: order }),
  );
  const { field, info } = resolveFacet(context.manifest, name);
  if (value === undefined && info?.type !== 'boolean') return lists;
  const ticked = { equal: { [field]: value === undefined ? true : value } };
  return [...lists, countRequest(context, narrowed(ticked, otherChoices(context, field)))];
}

function requestsForTree(context: RequestContext, levels: readonly string[]): LyraRequest[] {
  return ORDERS.flatMap((sortBy) => treeRequests(context, levels, { sortBy, limit: HELD_VALUES }));
}

function requestsForRange(context: RequestContext, range: PrefetchRange): LyraRequest[] {
  const { field, bins, scale, measure, domain, buckets = [], ...filter } = range;
  const others = otherChoices(context, field);
  const under = summaryUnder(context, field, filter);
  if (domain === 'filtered') under.within = narrowed<PlainFilter>(others, filter, context.scope);
  return [
    { method: 'getRangeSummary', field, options: { ...under, bins, scale, measure } },
    ...bucketRanges(buckets).map((bucket) =>
      countRequest(context, withChoices(context.choices, 'ranges', field, toRangeChoices(bucket))),
    ),
  ];
}

const isLevels = (facet: unknown): facet is readonly string[] => Array.isArray(facet);

const withField = <Entry extends object>(entry: string | Entry) =>
  typeof entry === 'string' ? { field: entry } : entry;

/** What the hooks and controls of a page will ask. The wider requests come first. */
export function requestsFor(
  context: RequestContext,
  { queries = [{}, { paginate: true }], facets = [], ranges = [] }: PrefetchOptions,
): LyraRequest[] {
  const { search } = context.choices;
  const named = [...facets, ...ranges].flatMap((entry) =>
    isLevels(entry) ? [] : withField(entry).field,
  );
  return [
    ...queries.map(({ ignoreState, paginate, ...query }) =>
      queryRequest(context, query, { ignoreState, paginate }),
    ),
    queryRequest(context, { limit: 0 }),
    // A search box asks for the warnings of its text alone.
    ...(search ? [{ method: 'query' as const, query: { search, limit: 0 } }] : []),
    ...facets.flatMap((facet) =>
      isLevels(facet)
        ? requestsForTree(context, facet)
        : requestsForFacet(context, withField(facet)),
    ),
    ...ranges.flatMap((range) => requestsForRange(context, withField(range))),
    // What `AutoFacets` chooses its controls by.
    ...profileRequests(context, [...new Set(named)]),
  ];
}
