import { LyraError } from './error.ts';
import type { LyraManifest } from './manifest.ts';
import type { LyraQuery, LyraResult } from './query.ts';
import type { LyraAnswer, LyraRequest } from './request.ts';
import type { SearchOptions, SearchResult } from './search.ts';
import type {
  FacetSummary,
  FacetSummaryOptions,
  RangeSummary,
  RangeSummaryOptions,
} from './summary.ts';
import type { TextQuery } from './text-query.ts';

/** The part of a bundle that requests call, so that a caller need not import the engine. */
export interface QueryableBundle<T = Record<string, unknown>> {
  /** As `LyraBundle.query`. */
  query(query?: LyraQuery): LyraResult<T>;
  /** As `LyraBundle.getFacetSummary`. */
  getFacetSummary(field: string, options?: FacetSummaryOptions): FacetSummary;
  /** As `LyraBundle.getRangeSummary`. */
  getRangeSummary(field: string, options?: RangeSummaryOptions): RangeSummary;
  /** As `LyraBundle.search`. */
  search(
    query: TextQuery,
    options?: Omit<SearchOptions, 'filter' | 'boostDocument'>,
  ): SearchResult<T>;
  /** As `LyraBundle.describe`. */
  describe(): LyraManifest;
}

/** Makes the call that a request stands for. */
export function answerRequest<T>(
  bundle: QueryableBundle<T>,
  request: LyraRequest,
): LyraAnswer<LyraRequest, T> {
  switch (request?.method) {
    case 'query':
      return bundle.query(request.query);
    case 'getFacetSummary':
      return bundle.getFacetSummary(request.field, request.options);
    case 'getRangeSummary':
      return bundle.getRangeSummary(request.field, request.options);
    case 'search':
      return bundle.search(request.query, request.options);
    case 'describe':
      return bundle.describe();
    default:
      throw new LyraError(
        'INVALID_ARGUMENT',
        `Unknown request method "${String((request as { method?: string } | null)?.method)}". ` +
          'Use query, getFacetSummary, getRangeSummary, search or describe.',
      );
  }
}
