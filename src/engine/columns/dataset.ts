import type { Analyzer } from '../../contract/analyzer.ts';
import type { LookupTable, LyraManifest, ManifestField } from '../../contract/manifest.ts';
import { LyraError } from '../../contract/error.ts';
import { quote } from '../../contract/nearest-name.ts';
import type { FieldIndex } from '../search/field-index.ts';
import type { Column } from './column.ts';
import type { NumberDictionary } from './dictionary.ts';
import type { Json, JsonObject } from './json.ts';
import { readSome, readValue, type ValueNode } from './value-node.ts';

/** The records of a bundle. Each read gives a fresh copy. */
export interface Records {
  /** With `wanted`, the other top-level keys may be left out. */
  read(row: number, wanted?: (key: string) => boolean): Json;
  /** The columns behind the records, where they are kept that way. */
  readonly root?: ValueNode;
}

export function recordsOf(root: ValueNode): Records {
  return {
    root,
    read: (row, wanted) => (wanted ? readSome(root, row, wanted) : readValue(root, row)),
  };
}

/** Refuses what needs the whole records, where some of their text was left out. */
export function requireWholeRecords({ manifest }: Dataset, task: string): void {
  const omitted = manifest.search?.omit[0];
  if (omitted === undefined) return;
  throw new LyraError(
    'OMITTED_TEXT',
    `${task} needs the text of ${quote(omitted)}, which search.omit left out of this bundle. ` +
      'Build it again from the source records.',
  );
}

/** The whole manifest. It shares its parts with the dataset. */
export function manifestWithLookups(dataset: Dataset): LyraManifest {
  const { manifest } = dataset;
  return manifest.capabilities.aliases ? { ...manifest, lookups: dataset.lookups() } : manifest;
}

/** The one in-memory model. A build makes it, and each format is a codec to and from it. */
export interface Dataset {
  /** Without its `lookups`. */
  readonly manifest: LyraManifest;
  /** The config of the build, which `update` repeats. Files of other writers have none. */
  readonly config?: JsonObject;
  readonly rowCount: number;
  readonly records: Records;
  /** With `manifest.search`: an index for each of its fields, and the analyzer that it names. */
  readonly textIndex?: () => readonly FieldIndex[];
  readonly analyzer?: Analyzer;
  /** A table for each alias, with own keys only. A file's are parsed on first use. */
  lookups(): Record<string, LookupTable>;
  /** A field's values by their string form. */
  valueColumn(field: ManifestField): Column;
  /** A range field's values as numbers; what cannot be read so is null. */
  rangeColumn(field: ManifestField): Column<NumberDictionary>;
}
