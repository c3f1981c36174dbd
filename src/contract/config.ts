import type { FieldPath } from './field-path.ts';
import type { FieldType } from './manifest.ts';

interface CommonConfig {
  /** Names the dataset in the manifest and in every result. */
  datasetId: string;
}

/** Lists fields by their use; types are inferred from the records. */
export interface SimpleBundleConfig<T = Record<string, unknown>> extends CommonConfig {
  /** @default the first of `id`, `Id`, `ID` that exists */
  id?: FieldPath<T>;
  /** Facet fields. An array value puts the record under each distinct element. */
  equal?: readonly FieldPath<T>[];
  /** Number or date fields. A field may be in `equal` too. */
  ranges?: readonly FieldPath<T>[];
  /** Listed in the manifest, not indexed. */
  meta?: readonly FieldPath<T>[];
}

/** One field of an explicit config. */
export type FieldDefinition =
  { kind: 'id' | 'facet' | 'meta'; type: FieldType } | { kind: 'range'; type: 'number' | 'date' };

/** Gives each field's kind and type. */
export interface CreateBundleConfig<T = Record<string, unknown>> extends CommonConfig {
  fields: { [Field in FieldPath<T>]?: FieldDefinition };
}

/** Either form of a config. */
export type AnyBundleConfig<T = Record<string, unknown>> =
  SimpleBundleConfig<T> | CreateBundleConfig<T>;
