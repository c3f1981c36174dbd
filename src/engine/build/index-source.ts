import type { LookupTable, LyraManifest, ManifestField } from '../../contract/manifest.ts';
import { quote } from '../../contract/nearest-name.ts';
import type { Column } from '../columns/column.ts';
import { NULL_CODE, type NumberDictionary } from '../columns/dictionary.ts';
import { Fields } from '../columns/fields.ts';
import type { Warn } from '../warnings.ts';
import type { DatasetParts } from './assemble-dataset.ts';
import { buildRangeColumn, buildValueColumn } from './field-columns.ts';
import { showValue } from './infer-type.ts';
import { buildLookups } from './lookups.ts';
import { servesAsRange, servesAsValues } from './record-columns.ts';
import type { Source } from './source.ts';

type Indexes = Pick<DatasetParts, 'storedValues' | 'storedRange' | 'storedLookups'>;

/** Builds the facet and range columns and the alias tables, while the objects are at hand. */
export function indexSource(source: Source, manifest: LyraManifest, warn: Warn): Indexes {
  const fields = new Fields(manifest);
  const values = new Map<string, Column>();
  const ranges = new Map<string, Column<NumberDictionary>>();
  for (const [name, field] of fields.facets) values.set(name, valueColumnOf(source, field));
  for (const [name, field] of fields.ranges) ranges.set(name, rangeColumnOf(source, field, warn));
  return asIndexes(
    values,
    ranges,
    buildLookups(manifest, (name) => source.values(name)),
  );
}

// Closures made beside `source` would keep every record alive.
function asIndexes(
  values: ReadonlyMap<string, Column>,
  ranges: ReadonlyMap<string, Column<NumberDictionary>>,
  lookups: Record<string, LookupTable>,
): Indexes {
  return {
    storedValues: ({ name }) => values.get(name),
    storedRange: ({ name }) => ranges.get(name),
    storedLookups: () => lookups,
  };
}

function valueColumnOf(source: Source, { name, type }: ManifestField): Column {
  const shared = source.column(name);
  if (shared && servesAsValues(shared, type)) return shared;
  return buildValueColumn(source.values(name), type);
}

function rangeColumnOf(
  source: Source,
  { name, type }: ManifestField,
  warn: Warn,
): Column<NumberDictionary> {
  const shared = source.column(name);
  if (shared && servesAsRange(shared, type)) return shared;
  const values = source.values(name);
  const column = buildRangeColumn(values, type);
  const unreadable = values.flatMap((value, row) =>
    value !== null && value !== undefined && column.codes.at(row) === NULL_CODE ? row : [],
  );
  const [first] = unreadable;
  if (first !== undefined) {
    warn(
      `Range field ${quote(name)} has ${unreadable.length} value(s) that are not a ${type}, the ` +
        `first in record ${first}: ${showValue(values[first])}. They match no range; correct ` +
        'them or make them null.',
    );
  }
  return column;
}
