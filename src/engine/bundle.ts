import type { AnyBundleConfig } from '../contract/config.ts';
import type { LyraManifest, LyraSnapshotInfo } from '../contract/manifest.ts';
import type { LyraQuery, LyraResult } from '../contract/query.ts';
import type {
  FacetSummary,
  FacetSummaryOptions,
  RangeSummary,
  RangeSummaryOptions,
} from '../contract/summary.ts';
import { buildDataset } from './build/build-dataset.ts';
import type { Dataset } from './columns/dataset.ts';
import { writePacked } from './format/packed/write-packed.ts';
import { readBinary } from './format/read-binary.ts';
import { Engine } from './query/engine.ts';
import { summarizeFacet } from './query/facet-summary.ts';
import { summarizeRange } from './query/range-summary.ts';
import { runQuery, snapshotOf } from './query/run-query.ts';

/** Records with their indexes: immutable, and queried synchronously. */
export class LyraBundle<T = Record<string, unknown>> {
  readonly #engine: Engine;

  private constructor(dataset: Dataset) {
    this.#engine = new Engine(dataset);
  }

  /** The same as `createBundle`. */
  static create<T>(
    items: readonly T[],
    config: AnyBundleConfig<NoInfer<T>>,
  ): Promise<LyraBundle<T>> {
    return new Promise((resolve) => {
      resolve(new LyraBundle(buildDataset(items, config as AnyBundleConfig)));
    });
  }

  /** Opens a saved bundle. The bytes are used where they lie, so leave them unchanged. */
  static load<T = Record<string, unknown>>(
    source: Uint8Array | ArrayBuffer | object,
  ): LyraBundle<T> {
    return new LyraBundle(readBinary(source as Uint8Array));
  }

  /** Filters, sorts and pages the records. A bad query gives `warnings`, and never throws. */
  query(query?: LyraQuery): LyraResult<T> {
    return runQuery(this.#engine.beginCall(), query ?? {}) as LyraResult<T>;
  }

  /** A facet's values with their counts under a filter. */
  getFacetSummary(field: string, options?: FacetSummaryOptions): FacetSummary {
    return summarizeFacet(this.#engine.beginCall(), field, options ?? {});
  }

  /** A range field's statistics and histogram under a filter. */
  getRangeSummary(field: string, options?: RangeSummaryOptions): RangeSummary {
    return summarizeRange(this.#engine.beginCall(), field, options ?? {});
  }

  /** The manifest: the fields, and what can be asked of them. */
  describe(): LyraManifest {
    return JSON.parse(JSON.stringify(this.#engine.dataset.manifest)) as LyraManifest;
  }

  /** The bundle's identity. */
  snapshot(): LyraSnapshotInfo {
    return snapshotOf(this.#engine.dataset.manifest);
  }

  /** The bundle as a file. */
  serialize(_format: 'binary'): Uint8Array<ArrayBuffer> {
    return writePacked(this.#engine.dataset);
  }
}

/** Builds a bundle from records. Later changes to the records do not reach it. */
export function createBundle<T>(
  items: readonly T[],
  config: AnyBundleConfig<NoInfer<T>>,
): Promise<LyraBundle<T>> {
  return LyraBundle.create(items, config);
}
