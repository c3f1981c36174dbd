import type { Analyzer } from '../../contract/analyzer.ts';
import type { LookupTable, LyraManifest, ManifestField } from '../../contract/manifest.ts';
import type { Column } from '../columns/column.ts';
import type { Dataset, Records } from '../columns/dataset.ts';
import type { NumberDictionary } from '../columns/dictionary.ts';
import type { JsonObject } from '../columns/json.ts';
import { readPath, startsPath } from '../columns/path.ts';
import type { FieldIndex } from '../search/field-index.ts';
import { buildRangeColumn, buildValueColumn, type FieldValues } from './field-columns.ts';
import { buildLookups } from './lookups.ts';
import { recordColumn, servesAsRange, servesAsValues } from './record-columns.ts';

export interface DatasetParts {
  manifest: LyraManifest;
  rowCount: number;
  records: Records;
  config?: JsonObject;
  textIndex?: readonly FieldIndex[];
  analyzer?: Analyzer;
  /** The alias tables where the source has them. Called at most once. */
  storedLookups?: () => Record<string, LookupTable> | undefined;
  /** A field's column where the source has it ready. */
  storedValues?: (field: ManifestField) => Column | undefined;
  storedRange?: (field: ManifestField) => Column<NumberDictionary> | undefined;
}

/** Makes a dataset in which a column that is not stored is derived from the records on first use. */
export function assembleDataset(parts: DatasetParts): Dataset {
  const { manifest, rowCount, records, config, textIndex, analyzer } = parts;
  let lookups: Record<string, LookupTable> | undefined;
  return {
    manifest,
    config,
    analyzer,
    textIndex: textIndex && (() => textIndex),
    lookups: () =>
      (lookups ??= buildLookups(
        manifest,
        (name) => readFieldValues(parts, name),
        parts.storedLookups?.(),
      )),
    rowCount,
    records,
    valueColumn: oncePerField((field) => {
      const stored = parts.storedValues?.(field);
      if (stored) return stored;
      const shared = recordColumn(records.root, field.name);
      if (shared && servesAsValues(shared, field.type)) return shared;
      return buildValueColumn(readFieldValues(parts, field.name), field.type);
    }),
    rangeColumn: oncePerField((field) => {
      const stored = parts.storedRange?.(field);
      if (stored) return stored;
      const shared = recordColumn(records.root, field.name);
      if (shared && servesAsRange(shared, field.type)) return shared;
      return buildRangeColumn(readFieldValues(parts, field.name), field.type);
    }),
  };
}

/** Decodes one field of every record, and nothing else of them. */
export function readFieldValues(
  { records, rowCount }: Pick<Dataset, 'records' | 'rowCount'>,
  path: string,
): FieldValues {
  const wanted = (key: string): boolean => startsPath(key, path);
  return Array.from({ length: rowCount }, (_, row) => readPath(records.read(row, wanted), path));
}

function oncePerField<V>(make: (field: ManifestField) => V): (field: ManifestField) => V {
  const made = new Map<string, V>();
  return (field) => {
    if (!made.has(field.name)) made.set(field.name, make(field));
    return made.get(field.name)!;
  };
}
