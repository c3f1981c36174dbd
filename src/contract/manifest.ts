/** What a field is for. */
export type FieldKind = 'id' | 'facet' | 'range' | 'meta' | 'alias';

/** How a field's values are read. */
export type FieldType = 'string' | 'number' | 'boolean' | 'date';

/** A field as the manifest lists it. */
export interface ManifestField {
  name: string;
  kind: FieldKind;
  type: FieldType;
  ops: string[];
  /** For an alias: the field that it resolves to. */
  aliasTarget?: string;
}

/** How an alias's values and its target's values belong together, many to many. */
export interface LookupTable {
  aliasToIds: Record<string, string[]>;
  idToAliases: Record<string, string[]>;
}

/** How a bundle's text is indexed. */
export interface SearchSettings {
  fields: string[];
  boost: Record<string, number>;
  /** The analyzer's name. */
  analyzer: string;
  /** Searched fields that the records lack. */
  omit: string[];
}

/** What a bundle holds and what can be asked of it. */
export interface LyraManifest {
  version: string;
  datasetId: string;
  builtAt: string;
  fields: ManifestField[];
  capabilities: { facets: string[]; ranges: string[]; aliases?: string[] };
  /** Present only where the bundle can be searched. */
  search?: SearchSettings;
  /** A table for each alias. Present only where there is one. */
  lookups?: Record<string, LookupTable>;
}

/** The identity of a bundle. */
export interface LyraSnapshotInfo {
  datasetId: string;
  builtAt: string;
  indexVersion: string;
}
