import type { Analyzer } from './analyzer.ts';
import type { FieldPath } from './field-path.ts';
import type { FieldKind, FieldType } from './manifest.ts';

/** How far a build is. `done` rises to `total`, in steps of unequal length. */
export interface BuildProgress {
  /** The steps that are finished. */
  done: number;
  /** The steps of the whole build. */
  total: number;
}

/** Options of `LyraBundle.load`. */
export interface LoadOptions {
  /** The custom analyzers that the bundle may have been built with. */
  analyzers?: readonly Analyzer[];
  /** Receives each warning once. @default console.warn */
  onWarning?: (message: string) => void;
}

/** The fields to search, and how. */
export interface SearchConfig<T = Record<string, unknown>> {
  /** The fields whose words are indexed. */
  fields: readonly FieldPath<T>[];
  /** Multiplies a field's scores. @default 1 */
  boost?: { [Field in FieldPath<T>]?: number };
  /** In a worker, also the name of one that `serveLyra` was given. @default 'standard' */
  analyzer?: 'standard' | 'english' | Analyzer | (string & {});
  /** Searched, but left out of the stored records. */
  omit?: readonly FieldPath<T>[];
}

/** What both forms of a config take. */
export interface CommonConfig<T> extends Pick<LoadOptions, 'onWarning'> {
  /** The fields to search. `true` is every string field but the id. */
  search?: true | readonly FieldPath<T>[] | SearchConfig<T>;
  /** Names the dataset in the manifest and in every result. */
  datasetId: string;
  /** Fixes the timestamp, so that equal input gives equal bytes. @default now */
  builtAt?: string | number | Date;
  /** Called at the start of the build and after each step. */
  onProgress?: (progress: BuildProgress) => void;
}

/** Lists fields by their use; types are inferred from the records. */
export interface SimpleBundleConfig<T = Record<string, unknown>> extends CommonConfig<T> {
  /** The field that names a record. @default the first of `id`, `Id`, `ID` that exists */
  id?: FieldPath<T>;
  /** Facet fields. An array value puts the record under each distinct element. */
  equal?: readonly FieldPath<T>[];
  /** The older name of `equal`. */
  facets?: readonly FieldPath<T>[];
  /** Number or date fields. A field may be in `equal` too. */
  ranges?: readonly FieldPath<T>[];
  /** Listed in the manifest, not indexed. */
  meta?: readonly FieldPath<T>[];
  /** Readable fields, each with the facet that it resolves to: `{ zone_name: 'zone_id' }`. */
  aliases?: Readonly<Record<string, FieldPath<T>>>;
  /** With `none`, ranges are `number` and the rest `string`. @default 'runtime' */
  inferTypes?: 'runtime' | 'none';
  /** Lists the remaining primitive fields, and arrays of primitives, as `meta`. @default true */
  autoMeta?: boolean;
}

/** A readable field that resolves to another. */
export interface AliasDefinition {
  /** What the field is for. */
  kind: 'alias';
  /** How its values are read. */
  type: FieldType;
  /** The facet or range field that it resolves to. */
  targetField: string;
}

interface OwnFieldDefinition<Kind extends FieldKind, Type extends FieldType> {
  /** What the field is for. */
  kind: Kind;
  /** How its values are read. */
  type: Type;
  /** Only an alias has one. */
  targetField?: never;
}

/** One field of an explicit config. */
export type FieldDefinition =
  | OwnFieldDefinition<'id' | 'facet' | 'meta', FieldType>
  | OwnFieldDefinition<'range', 'number' | 'date'>
  | AliasDefinition;

/** Gives each field's kind and type. An alias's name need not be in `T`. */
export interface CreateBundleConfig<T = Record<string, unknown>> extends CommonConfig<T> {
  /** Each field by its name. */
  fields: { [Field in FieldPath<T>]?: FieldDefinition } | Record<string, AliasDefinition>;
}

/** Either form of a config. */
export type AnyBundleConfig<T = Record<string, unknown>> =
  SimpleBundleConfig<T> | CreateBundleConfig<T>;

/** Changes to a bundle's records, applied in this order: `remove`, `upsert`, `append`. */
export interface BundleChanges<T = Record<string, unknown>> {
  /** The ids of the records to leave out. */
  remove?: readonly (string | number)[];
  /** Each takes the place of the record with its id, or else goes at the end. */
  upsert?: readonly T[];
  /** These go at the end, and need no id. */
  append?: readonly T[];
}
