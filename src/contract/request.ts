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

interface Call<Method extends string> {
  /** The bundle's method. */
  method: Method;
}

interface QueryCall extends Call<'query'> {
  /** What to find. @default every record */
  query?: PlainQuery;
}

interface SummaryCall<Method extends string, Options> extends Call<Method> {
  /** The field to summarize. */
  field: string;
  /** As the method takes them. */
  options?: Plain<Options>;
}

interface SearchCall extends Call<'search'> {
  /** The text to find. */
  query: Plain<TextQuery>;
  /** As the method takes them. */
  options?: Plain<SearchOptions>;
}

/** One call of a bundle as plain data, for `client.batch`. */
export type LyraRequest =
  | QueryCall
  | SummaryCall<'getFacetSummary', FacetSummaryOptions>
  | SummaryCall<'getRangeSummary', RangeSummaryOptions>
  | SearchCall
  | Call<'describe'>;

/** The answer to a request of that kind. */
export type LyraAnswer<Request extends LyraRequest = LyraRequest, T = Record<string, unknown>> = {
  query: LyraResult<T>;
  getFacetSummary: FacetSummary;
  getRangeSummary: RangeSummary;
  search: SearchResult<T>;
  describe: LyraManifest;
}[Request['method']];
