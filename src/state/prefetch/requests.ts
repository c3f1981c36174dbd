import type { LyraRequest } from '../../contract/request.ts';
import { bucketRanges } from '../choices/ranges.ts';
import { resolveFacet } from '../fields.ts';
import { profileRequests } from '../requests/auto-facets.ts';
import type { RequestContext } from '../requests/context.ts';
import { treeRequests } from '../requests/facet-tree.ts';
import { facetRequests, toggleRequest } from '../requests/facet.ts';
import { queryRequest, searchRequests, totalRequest } from '../requests/query.ts';
import { bucketRequests, rangeRequest } from '../requests/range.ts';
import type { PrefetchFacet, PrefetchOptions, PrefetchRange } from './options.ts';

const HELD_VALUES = 50;
const ORDERS = ['value', 'count'] as const;

function requestsForFacet(context: RequestContext, facet: PrefetchFacet): LyraRequest[] {
  const { field: name, sortBy, limit = HELD_VALUES, value, ...question } = facet;
  const lists = (sortBy ? [sortBy] : ORDERS).flatMap((order) =>
    facetRequests(context, name, { ...question, limit, includeNull: true, sortBy: order }),
  );
  const { info } = resolveFacet(context.manifest, name);
  if (value === undefined && info?.type !== 'boolean') return lists;
  return [...lists, toggleRequest(context, name, value === undefined ? true : value)];
}

function requestsForTree(context: RequestContext, levels: readonly string[]): LyraRequest[] {
  return ORDERS.flatMap((sortBy) => treeRequests(context, levels, { sortBy, limit: HELD_VALUES }));
}

function requestsForRange(context: RequestContext, range: PrefetchRange): LyraRequest[] {
  const { field, buckets = [], ...question } = range;
  return [
    rangeRequest(context, field, question),
    ...bucketRequests(context, field, bucketRanges(buckets)),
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
  const named = [...facets, ...ranges].flatMap((entry) =>
    isLevels(entry) ? [] : withField(entry).field,
  );
  return [
    ...queries.map(({ ignoreState, paginate, ...query }) =>
      queryRequest(context, query, { ignoreState, paginate }),
    ),
    totalRequest(context),
    ...searchRequests(context),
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
