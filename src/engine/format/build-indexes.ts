import type { LyraManifest } from '../../contract/manifest.ts';
import { forEachScalar, type FieldValues } from '../build/field-columns.ts';
import { Fields } from '../columns/fields.ts';
import type { Json } from '../columns/json.ts';
import { readPath } from '../columns/path.ts';
import { readNumber } from '../columns/read-number.ts';
import { viewOf } from './container.ts';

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

export function float64Bytes(numbers: readonly number[]): Uint8Array {
  const bytes = new Uint8Array(numbers.length * 8);
  const view = viewOf(bytes);
  numbers.forEach((number, i) => {
    // NaN has many bit patterns, and equal input must give equal bytes.
    if (Number.isNaN(number)) view.setUint16(i * 8 + 6, 0x7ff8, true);
    else view.setFloat64(i * 8, number, true);
  });
  return bytes;
}

/** The first row and then each gap, as unsigned LEB128. */
export function packRows(rows: readonly number[]): Uint8Array {
  const bytes: number[] = [];
  let previous = 0;
  for (const row of rows) {
    let gap = row - previous;
    for (; gap >= 0x80; gap >>>= 7) bytes.push(0x80 | (gap & 0x7f));
    bytes.push(gap);
    previous = row;
  }
  return Uint8Array.from(bytes);
}
