import type { LookupTable, LyraManifest } from '../../contract/manifest.ts';
import { quote } from '../../contract/nearest-name.ts';
import type { FieldValues } from '../build/field-columns.ts';
import { getOwn } from '../columns/json.ts';
import { asObject, asStrings, entriesOf } from './untrusted.ts';

type Lookups = Record<string, LookupTable>;

/** Checks alias tables from a file, and copies them. */
export function readLookups(given: unknown): Lookups {
  return Object.fromEntries(
    entriesOf(given, '"lookups"').map(([name, table]) => {
      const what = `the lookup table of ${quote(name)}`;
      const { aliasToIds, idToAliases } = asObject(table, what);
      const read = (links: unknown): Record<string, string[]> =>
        Object.fromEntries(entriesOf(links, what).map(([key, to]) => [key, asStrings(to, what)]));
      return [name, { aliasToIds: read(aliasToIds), idToAliases: read(idToAliases) }];
    }),
  );
}

/**
 * The tables that can be relied on; the rest are derived from the records. @vectoral/lyra leaves
 * array values out of its tables.
 */
export function completeLookups(
  lookups: Lookups,
  { fields }: LyraManifest,
  valuesOf: (name: string) => FieldValues,
): Lookups {
  return Object.fromEntries(
    fields.flatMap(({ name, aliasTarget }) => {
      const table = getOwn(lookups, name);
      if (!table || aliasTarget === undefined) return [];
      if (Object.values(table).some((links: object) => Object.keys(links).length === 0)) return [];
      const labels = valuesOf(name);
      const hasArrays =
        labels.some(Array.isArray) ||
        (labels.some((label) => label !== null && label !== undefined) &&
          valuesOf(aliasTarget).some(Array.isArray));
      return hasArrays ? [] : [[name, table]];
    }),
  );
}
