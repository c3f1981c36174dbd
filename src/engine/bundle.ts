import type { LyraBundleJSON } from '../contract/bundle-json.ts';
import type { AnyBundleConfig, BundleChanges, LoadOptions } from '../contract/config.ts';
import { LyraError } from '../contract/error.ts';
import { buildDataset } from './build/build-dataset.ts';
import { updateDataset } from './build/update-dataset.ts';
import type { Dataset } from './columns/dataset.ts';
import type { Json } from './columns/json.ts';
import { writeColumnar } from './format/columnar/write-columnar.ts';
import { writeJson } from './format/json/write-json.ts';
import { writePacked } from './format/packed/write-packed.ts';
import { readBinary } from './format/read-binary.ts';
import { readDataset } from './format/read-dataset.ts';
import { enrich, labelsOf } from './query/aliases.ts';
import { engineOf, ReadableBundle } from './readable-bundle.ts';
import { withAnalyzer } from './search/with-analyzer.ts';
import { warnOnce, type Warn } from './warnings.ts';

/** Options of `serialize('binary')`. */
export interface SerializeOptions {
  /** `columnar` is v4.1, which `@vectoral/lyra` reads. @default 'packed' */
  layout?: 'packed' | 'columnar';
}

/** Records with their indexes: immutable, and queried synchronously. */
export class LyraBundle<T = Record<string, unknown>> extends ReadableBundle<T> {
  private constructor(dataset: Dataset, warn: Warn) {
    super(dataset, warn);
  }

  /** The same as `createBundle`. */
  static async create<T>(
    items: readonly T[],
    config: AnyBundleConfig<NoInfer<T>>,
  ): Promise<LyraBundle<T>> {
    const warn = warnOnce(config);
    return new LyraBundle(buildDataset(items, config as AnyBundleConfig, { warn }), warn);
  }

  /** Opens a saved bundle of any format. Bytes are used where they lie, so leave them unchanged. */
  static load<T = Record<string, unknown>>(
    source: LyraBundleJSON<T> | Uint8Array | ArrayBuffer | string,
    options?: LoadOptions,
  ): LyraBundle<T> {
    return new LyraBundle(withAnalyzer(readDataset(source), options?.analyzers), warnOnce(options));
  }

  /** `load`, for the binary formats alone. */
  static loadBinary<T = Record<string, unknown>>(
    bytes: Uint8Array | ArrayBuffer,
    options?: LoadOptions,
  ): LyraBundle<T> {
    return new LyraBundle(withAnalyzer(readBinary(bytes), options?.analyzers), warnOnce(options));
  }

  /** A new bundle of the changed records, with the same config. It costs a whole build. */
  async update(changes: BundleChanges<T>): Promise<LyraBundle<T>> {
    const { dataset, warn } = engineOf(this);
    return new LyraBundle(updateDataset(dataset, changes, warn), warn);
  }

  /** The labels that an alias has for an id of its target; none where either is unknown. */
  getAliasValues(aliasField: string, id: string | number | boolean): string[] {
    return [...labelsOf(engineOf(this), aliasField, String(id))];
  }

  /** Copies of the items, with each alias field set to the labels of its target's value. */
  enrichItems<Item extends Partial<T>, Alias extends string>(
    items: readonly Item[],
    aliasFields: readonly Alias[],
  ): (Omit<Item, string extends Alias ? never : Alias> & Record<Alias, string[]>)[] {
    const engine = engineOf(this);
    return items.map((item) => enrich(engine, item as Json, aliasFields) as never);
  }

  /** The bundle in the JSON format. */
  toJSON(): LyraBundleJSON<T> {
    return writeJson(engineOf(this).dataset) as LyraBundleJSON<T>;
  }

  /** The bundle in the JSON format. */
  serialize(format?: 'json'): LyraBundleJSON<T>;
  /** The bundle as the bytes of a file. */
  serialize(format: 'binary', options?: SerializeOptions): Uint8Array<ArrayBuffer>;
  serialize(format: string = 'json', options?: SerializeOptions): LyraBundleJSON<T> | Uint8Array {
    const layout: string = options?.layout ?? 'packed';
    if (format === 'json') return this.toJSON();
    if (format === 'binary' && layout === 'packed') return writePacked(engineOf(this).dataset);
    if (format === 'binary' && layout === 'columnar') return writeColumnar(engineOf(this).dataset);
    throw new LyraError(
      'INVALID_ARGUMENT',
      `There is no format "${format}" with the layout "${layout}". Pass 'json', or 'binary' with ` +
        "the layout 'packed' or 'columnar'.",
    );
  }
}

/** Builds a bundle from records. Later changes to the records do not reach it. */
export function createBundle<T>(
  items: readonly T[],
  config: AnyBundleConfig<NoInfer<T>>,
): Promise<LyraBundle<T>> {
  return LyraBundle.create<T>(items, config);
}
