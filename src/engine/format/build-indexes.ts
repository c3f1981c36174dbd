import type { LyraManifest } from '../../contract/manifest.ts';
import { readNumber } from '../../contract/typed-value.ts';
import { forEachScalar, type FieldValues } from '../build/field-columns.ts';
import { Fields } from '../columns/fields.ts';
import type { Json } from '../columns/json.ts';
import { readPath } from '../columns/path.ts';
import { float64Bytes } from './index-bytes.ts';

/** The indexes that @vectoral/lyra answers from, in the order in which it writes them. */
export interface Indexes {
  facets: Record<string, Record<string, number[]>>;
  nulls: Record<string, number[]>;
  ranges: Record<string, Uint8Array>;
}

export function buildIndexes(manifest: LyraManifest, records: readonly Json[]): Indexes {
  const { all, facets, ranges } = new Fields(manifest);
  const valuesOf = (name: string): FieldValues => records.map((record) => readPath(record, name));
  const nullable = [...all].filter(
    ([name, { kind }]) => kind === 'alias' || facets.has(name) || ranges.has(name),
  );
  return {
    facets: mapValues(Object.fromEntries(facets), ({ name }) => rowsByValue(valuesOf(name))),
    nulls: mapValues(Object.fromEntries(nullable), ({ name }) => nullRows(valuesOf(name))),
    ranges: mapValues(Object.fromEntries(ranges), ({ name, type }) =>
      float64Bytes(valuesOf(name).map((value) => readNumber(value, type))),
    ),
  };
}

export function mapValues<A, B>(
  record: Record<string, A>,
  map: (value: A) => B,
): Record<string, B> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));
}

function rowsByValue(values: FieldValues): Record<string, number[]> {
  const lists = new Map<string, number[]>();
  values.forEach((value, row) =>
    forEachScalar(value, (scalar) => {
      const rows = lists.get(String(scalar));
      if (!rows) lists.set(String(scalar), [row]);
      else if (rows.at(-1) !== row) rows.push(row);
    }),
  );
  return Object.fromEntries(lists);
}

function nullRows(values: FieldValues): number[] {
  const rows: number[] = [];
  values.forEach((value, row) => {
    if (value === null || value === undefined) rows.push(row);
  });
  return rows;
}
