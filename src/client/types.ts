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
  /** `error` lasts until `retry()`, or for good after `dispose()`. */
  status: 'loading' | 'ready' | 'error';
  /** How far the download is. */
  progress: {
    /** The bytes so far. It never passes `total`. */
    loaded: number;
    /** The file's size in bytes, or `null` while that is not known. */
    total: number | null;
  };
  /** What went wrong, while `status` is `error`. */
  error: LyraError | null;
  /** The bundle's fields and what each can do, or `null` while there is no bundle to ask. */
  manifest: LyraManifest | null;
}

/** The engine behind promises. A call made while the bundle loads waits for it. */
export interface LyraClient<T = Record<string, unknown>> {
  /** The records that match, sorted and paged, with their total. */
  query(query?: PlainQuery): Promise<LyraResult<T>>;
  /** A facet's values, each with its count under a filter. */
  getFacetSummary(field: string, options?: Plain<FacetSummaryOptions>): Promise<FacetSummary>;
  /** A range field's domain, statistics and histogram under a filter. */
  getRangeSummary(field: string, options?: Plain<RangeSummaryOptions>): Promise<RangeSummary>;
  /** Ranks the records that match a text. Options that are functions cannot reach a worker. */
  search(query: Plain<TextQuery>, options?: Plain<SearchOptions>): Promise<SearchResult<T>>;
  /** The bundle's manifest. */
  describe(): Promise<LyraManifest>;
  /** Answers several requests in one round trip, in their order. */
  batch<const Requests extends readonly LyraRequest[]>(
    requests: Requests,
  ): Promise<{ -readonly [I in keyof Requests]: LyraAnswer<Requests[I], T> }>;
  /** Where the client stands now. */
  getStatus(): LyraClientStatus;
  /** Calls the listener whenever the status changes. Returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void;
  /** After an error, loads again in a new worker. Otherwise it does nothing. */
  retry(): void;
  /** Ends the worker for good. Waiting and later calls reject. */
  dispose(): void;
}
