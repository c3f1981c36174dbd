import type { LyraError } from '../contract/error.ts';
import type { LyraManifest } from '../contract/manifest.ts';
import type { Plain, PlainQuery } from '../contract/plain.ts';
import type { LyraResult } from '../contract/query.ts';
import type { LyraAnswer, LyraRequest } from '../contract/request.ts';
import type { SearchOptions, SearchResult } from '../contract/search.ts';
import type {
  FacetSummary,
  FacetSummaryOptions,
  RangeSummary,
  RangeSummaryOptions,
} from '../contract/summary.ts';
import type { TextQuery } from '../contract/text-query.ts';

/** Where a client stands. The object keeps its identity until something in it changes. */
export interface LyraClientStatus {
  status: 'loading' | 'ready' | 'error';
  /** Bytes downloaded. `total` is `null` when the server does not tell it. */
  progress: { loaded: number; total: number | null };
  error: LyraError | null;
  /** Present once the bundle is ready. */
  manifest: LyraManifest | null;
}

/** The engine behind promises. A call made while the bundle loads waits for it. */
export interface LyraClient<T = Record<string, unknown>> {
  query(query?: PlainQuery): Promise<LyraResult<T>>;
  getFacetSummary(field: string, options?: Plain<FacetSummaryOptions>): Promise<FacetSummary>;
  getRangeSummary(field: string, options?: Plain<RangeSummaryOptions>): Promise<RangeSummary>;
  /** Ranks the records that match a text. Options that are functions cannot reach a worker. */
  search(query: Plain<TextQuery>, options?: Plain<SearchOptions>): Promise<SearchResult<T>>;
  describe(): Promise<LyraManifest>;
  /** Answers several requests in one round trip, in their order. */
  batch<const Requests extends readonly LyraRequest[]>(
    requests: Requests,
  ): Promise<{ -readonly [I in keyof Requests]: LyraAnswer<Requests[I], T> }>;
  getStatus(): LyraClientStatus;
  /** Calls the listener whenever the status changes. Returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void;
  /** After an error, loads again in a new worker. */
  retry(): void;
  /** Ends the worker. Calls that are waiting reject. */
  dispose(): void;
}
