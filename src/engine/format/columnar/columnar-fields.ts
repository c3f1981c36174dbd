import type { ManifestField } from '../../../contract/manifest.ts';
import { readNumber } from '../../../contract/typed-value.ts';
import { encodeNumbers } from '../../build/encode-numbers.ts';
import { buildValueColumn, type FieldValues } from '../../build/field-columns.ts';
import type { Column } from '../../columns/column.ts';
import type { NumberDictionary } from '../../columns/dictionary.ts';
import { readPath, startsPath } from '../../columns/path.ts';
import { allocateUints, vectorOf } from '../../columns/vector.ts';
import { groupRows } from './group-rows.ts';
import { bitAt, uintAt, valueAt, type KeyColumn } from './key-column.ts';

const NOT_PARSED = Infinity;

/** Makes a field's column from the column of its key, without putting records together. */
export class ColumnarFields {
  readonly #columns: ReadonlyMap<string, KeyColumn>;
  readonly #ranges: ReadonlyMap<string, DataView>;
  readonly #rowCount: number;

  constructor(
    columns: ReadonlyMap<string, KeyColumn>,
    ranges: ReadonlyMap<string, DataView>,
    rowCount: number,
  ) {
    this.#columns = columns;
    this.#ranges = ranges;
    this.#rowCount = rowCount;
  }

  /** Row `i` has the value `values[ids[i]]`. Nothing where several keys could hold the field. */
  grouped(path: string): { values: FieldValues; ids: Uint32Array } | undefined {
    const candidates = path.includes('.') ? [...this.#columns.keys()] : [path];
    const keys = candidates.filter((key) => this.#columns.has(key) && startsPath(key, path));
    const [key] = keys;
    if (key === undefined) return { values: [null], ids: new Uint32Array(this.#rowCount) };
    if (keys.length > 1) return undefined;
    const column = this.#columns.get(key)!;
    const { ids, firstRows } = groupRows(column, this.#rowCount);
    const values = firstRows.map((row) => {
      const value = valueAt(column, row)!;
      return key === path ? value : readPath({ [key]: value }, path);
    });
    return { values: [null, ...values], ids };
  }

  values({ name, type }: ManifestField): Column | undefined {
    const numbers = (type === 'number' || type === 'date') && this.#numbers(name);
    if (numbers) return numbers;
    const grouped = this.grouped(name);
    return grouped && spread(buildValueColumn(grouped.values, type), grouped.ids);
  }

  range({ name, type }: ManifestField): Column<NumberDictionary> | undefined {
    const ready = this.#numbers(name) ?? (type === 'date' ? this.#instants(name) : undefined);
    if (ready) return ready;
    const grouped = this.grouped(name);
    if (!grouped) return undefined;
    const numbers = new Float64Array(grouped.values.map((value) => readNumber(value, type)));
    return spread(encodeNumbers(numbers, 'number'), grouped.ids);
  }

  #own(name: string): KeyColumn | undefined {
    return name.includes('.') ? undefined : this.#columns.get(name);
  }

  #numbers(name: string): Column<NumberDictionary> | undefined {
    const column = this.#own(name);
    if (column?.encoding !== 'f64') return undefined;
    return this.#encode(column, (row) => column.data.getFloat64(row * 8, true));
  }

  /** Takes the file's own instant wherever every reader agrees on it, which saves parsing. */
  #instants(name: string): Column<NumberDictionary> | undefined {
    const column = this.#own(name);
    const stored = this.#ranges.get(name);
    if (column?.encoding !== 'utf8-dict' || !stored) return undefined;
    const { bytes, offsets } = column.runs;
    const parsed = new Float64Array(column.count).fill(NOT_PARSED);
    return this.#encode(column, (row) => {
      const index = uintAt(column.indices, row);
      const instant = stored.getFloat64(row * 8, true);
      const isAgreed = isUtcSpelling(bytes, uintAt(offsets, index), uintAt(offsets, index + 1));
      if (isAgreed && Number.isFinite(instant)) return instant;
      if (parsed[index] === NOT_PARSED) parsed[index] = readNumber(valueAt(column, row), 'date');
      return parsed[index]!;
    });
  }

  #encode({ nulls }: KeyColumn, at: (row: number) => number): Column<NumberDictionary> {
    const numbers = new Float64Array(this.#rowCount);
    for (let row = 0; row < numbers.length; row++) {
      const number = bitAt(nulls, row) ? NaN : at(row);
      numbers[row] = Number.isFinite(number) ? number + 0 : NaN;
    }
    return encodeNumbers(numbers, 'number');
  }
}

/** Like `2024-03-01T…Z`, on a day that every month has: `Date.parse` rolls 30 February over. */
function isUtcSpelling(bytes: Uint8Array, start: number, end: number): boolean {
  const day = (bytes[start + 8]! - 0x30) * 10 + bytes[start + 9]! - 0x30;
  const isIso = end - start >= 20 && bytes[start + 10] === 0x54 && bytes[end - 1] === 0x5a;
  return isIso && day <= 28;
}

/** Turns a column with a row for each group into one with a row for each record. */
function spread<C extends Column>(column: C, ids: Uint32Array): C {
  const groupCodes = column.codes.toArray();
  const most = column.dictionary.values.length;
  if (!column.offsets) {
    const codes = allocateUints(ids.length, most);
    for (let row = 0; row < ids.length; row++) codes[row] = groupCodes[ids[row]!]!;
    return { ...column, codes: vectorOf(codes) };
  }
  const starts = column.offsets.toArray();
  const offsets = new Uint32Array(ids.length + 1);
  for (let row = 0; row < ids.length; row++) {
    offsets[row + 1] = offsets[row]! + starts[ids[row]! + 1]! - starts[ids[row]!]!;
  }
  const codes = allocateUints(offsets[ids.length]!, most);
  for (let row = 0, at = 0; row < ids.length; row++) {
    for (let i = starts[ids[row]!]!; at < offsets[row + 1]!;) codes[at++] = groupCodes[i++]!;
  }
  return { ...column, codes: vectorOf(codes), offsets: vectorOf(offsets) };
}
