import { LyraError } from '../contract/error.ts';
import type { LyraManifest, LyraSnapshotInfo } from '../contract/manifest.ts';
import type { LyraQuery, LyraResult } from '../contract/query.ts';
import type {
  FacetSummary,
  FacetSummaryOptions,
  RangeSummary,
  RangeSummaryOptions,
} from '../contract/summary.ts';
import type { SearchOptions, SearchResult } from '../contract/search.ts';
import type { TextQuery } from '../contract/text-query.ts';
import { manifestWithLookups, type Dataset } from './columns/dataset.ts';
import type { Json } from './columns/json.ts';
import { markMixedFacets } from './columns/mixed-facets.ts';
import { Engine } from './query/engine.ts';
import { withProblems } from './query/problems.ts';
import { summarizeFacet } from './summary/facet-summary.ts';
import { summarizeRange } from './summary/range-summary.ts';
import { runQuery, snapshotOf } from './query/run-query.ts';
import { runSearch } from './search/run-search.ts';
import type { Warn } from './warnings.ts';

/** Begins a call on a bundle's engine. It is no method, so that no app can reach it. */
export let engineOf: (bundle: ReadableBundle<unknown>) => Engine;

/** The half of a bundle that answers. The worker ships this alone, without the writers. */
export class ReadableBundle<T = Record<string, unknown>> {
  #liveEngine: Engine | null;
  #manifest: LyraManifest;

  constructor(dataset: Dataset, warn: Warn) {
    this.#liveEngine = new Engine(dataset, warn);
    this.#manifest = dataset.manifest;
  }

  /** Filters, sorts and pages the records. A bad query gives `warnings`, and never throws. */
  query(query?: LyraQuery): LyraResult<T> {
    return withProblems((problems) =>
      runQuery(engineOf(this), query ?? {}, problems),
    ) as LyraResult<T>;
  }

  /** A facet's values with their counts under a filter. */
  getFacetSummary(field: string, options?: FacetSummaryOptions): FacetSummary {
    return withProblems((problems) =>
      summarizeFacet(engineOf(this), field, options ?? {}, problems),
    );
  }

  /** A range field's statistics and histogram under a filter. */
  getRangeSummary(field: string, options?: RangeSummaryOptions): RangeSummary {
    return withProblems((problems) =>
      summarizeRange(engineOf(this), field, options ?? {}, problems),
    );
  }

  /** Ranks the records by how well they match a text. A bad query gives `warnings`, and never throws. */
  search(query: TextQuery, options?: SearchOptions<T>): SearchResult<T> {
    const given = (options ?? {}) as SearchOptions<Json>;
    return withProblems((problems) =>
      runSearch(engineOf(this), query, given, problems),
    ) as SearchResult<T>;
  }

  /** The manifest: the fields, and what can be asked of them. */
  describe(): LyraManifest {
    const dataset = this.#liveEngine?.dataset;
    const manifest = dataset
      ? markMixedFacets(manifestWithLookups(dataset), dataset)
      : this.#manifest;
    return JSON.parse(JSON.stringify(manifest)) as LyraManifest;
  }

  /** The bundle's identity. */
  snapshot(): LyraSnapshotInfo {
    return snapshotOf(this.#manifest);
  }

  /** Lets go of the records and indexes. Only `describe` and `snapshot` keep working. */
  dispose(): void {
    const dataset = this.#liveEngine?.dataset;
    this.#liveEngine = null;
    if (dataset) this.#manifest = manifestWithLookups(dataset);
  }

  /** Whether `dispose` has been called. */
  get isDisposed(): boolean {
    return this.#liveEngine === null;
  }

  static {
    engineOf = (bundle) => {
      if (bundle.#liveEngine) return bundle.#liveEngine.beginCall();
      throw new LyraError('DISPOSED', 'This bundle has been disposed. Load or build it again.');
    };
  }
}
