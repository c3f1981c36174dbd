import type { LyraManifest } from './manifest.ts';
import type { Plain, PlainQuery } from './plain.ts';
import type { LyraResult } from './query.ts';
import type { SearchOptions, SearchResult } from './search.ts';
import type {
  FacetSummary,
  FacetSummaryOptions,
  RangeSummary,
  RangeSummaryOptions,
} from './summary.ts';
import type { TextQuery } from './text-query.ts';

/** One call of a bundle as plain data, for `client.batch`. */
export type LyraRequest =
  | { method: 'query'; query?: PlainQuery }
  | { method: 'getFacetSummary'; field: string; options?: Plain<FacetSummaryOptions> }
  | { method: 'getRangeSummary'; field: string; options?: Plain<RangeSummaryOptions> }
  | { method: 'search'; query: Plain<TextQuery>; options?: Plain<SearchOptions> }
  | { method: 'describe' };

/** The answer to a request of that kind. */
export type LyraAnswer<Request extends LyraRequest = LyraRequest, T = Record<string, unknown>> = {
  query: LyraResult<T>;
  getFacetSummary: FacetSummary;
  getRangeSummary: RangeSummary;
  search: SearchResult<T>;
  describe: LyraManifest;
}[Request['method']];
