/** What a field is for. */
export type FieldKind = 'id' | 'facet' | 'range' | 'meta' | 'alias';

/** How a field's values are read. */
export type FieldType = 'string' | 'number' | 'boolean' | 'date';

/** A field as the manifest lists it. */
export interface ManifestField {
  /** Its key or dotted path in the records. */
  name: string;
  /** What it is for. One that is both a facet and a range is a `facet`. */
  kind: FieldKind;
  /** How its values are read. */
  type: FieldType;
  /** The comparisons that it takes, by their names in the file format. */
  ops: string[];
  /** For an alias: the field that it resolves to. */
  aliasTarget?: string;
  /** From `describe()`: this facet also has values that do not fit its type, which are listed as text. */
  isMixed?: boolean;
}

/** How an alias's values and its target's values belong together, many to many. */
export interface LookupTable {
  /** For each label, the target's values. */
  aliasToIds: Record<string, string[]>;
  /** For each of the target's values, its labels. */
  idToAliases: Record<string, string[]>;
}

/** How a bundle's text is indexed. */
export interface SearchSettings {
  /** The fields whose words are indexed. */
  fields: string[];
  /** What multiplies a field's scores. */
  boost: Record<string, number>;
  /** The analyzer's name. */
  analyzer: string;
  /** Searched fields that the records lack. */
  omit: string[];
}

/** What a bundle holds and what can be asked of it. */
export interface LyraManifest {
  /** The version of the file format. */
  version: string;
  /** The name that the config gave. */
  datasetId: string;
  /** When it was built, as an ISO string. */
  builtAt: string;
  /** Every field that a query can name. */
  fields: ManifestField[];
  /** The names of the fields, by use. */
  capabilities: {
    /** These can be counted by value. */
    facets: string[];
    /** These can be bounded and binned. */
    ranges: string[];
    /** Present only where there is one. */
    aliases?: string[];
  };
  /** Present only where the bundle can be searched. */
  search?: SearchSettings;
  /** A table for each alias. Present only where there is one. */
  lookups?: Record<string, LookupTable>;
}

/** The identity of a bundle. */
export interface LyraSnapshotInfo {
  /** The name that the config gave. */
  datasetId: string;
  /** When it was built, as an ISO string. */
  builtAt: string;
  /** The manifest's `version`. */
  indexVersion: string;
}
