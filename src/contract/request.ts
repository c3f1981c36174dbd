import type { LyraManifest } from './manifest.ts';
import type { LyraQuery, LyraResult } from './query.ts';
import type {
  FacetSummary,
  FacetSummaryOptions,
  RangeSummary,
  RangeSummaryOptions,
} from './summary.ts';

/** One call of a bundle as plain data, for `client.batch`. */
export type LyraRequest =
  | { method: 'query'; query?: LyraQuery }
  | { method: 'getFacetSummary'; field: string; options?: FacetSummaryOptions }
  | { method: 'getRangeSummary'; field: string; options?: RangeSummaryOptions }
  | { method: 'describe' };

/** The answer to a request of that kind. */
export type LyraAnswer<Request extends LyraRequest = LyraRequest, T = Record<string, unknown>> = {
  query: LyraResult<T>;
  getFacetSummary: FacetSummary;
  getRangeSummary: RangeSummary;
  describe: LyraManifest;
}[Request['method']];
