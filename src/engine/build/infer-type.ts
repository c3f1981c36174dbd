import { LyraError } from '../../contract/error.ts';
import type { FieldType } from '../../contract/manifest.ts';
import { quote } from '../../contract/nearest-name.ts';
import { readNumber } from '../../contract/typed-value.ts';
import { isObject, type Json } from '../columns/json.ts';
import { forEachScalar } from './field-columns.ts';
import { typeOfForm } from './record-columns.ts';
import type { Source } from './source.ts';

// April 1970 in epoch milliseconds: a smaller number among dates is hardly a date.
const LEAST_LIKELY_EPOCH = 1e10;

/** The type of all of a field's values; `string` where they are mixed or there are none. */
export function inferType(source: Source, name: string): FieldType {
  const column = source.column(name);
  if (column) return typeOfForm(column.dictionary);
  const types = new Set<string>();
  for (const value of source.values(name)) forEachScalar(value, (each) => types.add(typeof each));
  const [only] = types;
  return types.size === 1 && (only === 'number' || only === 'boolean') ? only : 'string';
}

export function inferRangeType(source: Source, name: string): 'number' | 'date' {
  const form = source.column(name)?.dictionary.form;
  if (form === 'number') return 'number';
  if (form?.startsWith('iso')) return 'date';

  const values = source.values(name);
  let dates = 0;
  let numbers = 0;
  let epochs = 0;
  for (const value of values) {
    const number = readNumber(value, 'number');
    if (Math.abs(number) >= LEAST_LIKELY_EPOCH) epochs++;
    else if (!Number.isNaN(number)) numbers++;
    else if (!Number.isNaN(readNumber(value, 'date'))) dates++;
  }
  const row = values.findIndex((value) => value !== null && value !== undefined);
  if (dates + numbers + epochs === 0 && row >= 0) {
    throw new LyraError(
      'INVALID_CONFIG',
      `Cannot infer range type for field ${quote(name)}: record ${row} has ` +
        `${showValue(values[row])}, and no record has a number or a date. Write dates year first ` +
        '(2025-03-04), or move the field to "equal".',
    );
  }
  return dates > 0 && dates >= numbers ? 'date' : 'number';
}

/** Whether the field holds only primitives and arrays of them. */
export function isPrimitiveField(source: Source, name: string): boolean {
  return source.column(name) !== undefined || source.values(name).every(isPrimitiveOrFlat);
}

function isPrimitiveOrFlat(value: Json | undefined): boolean {
  if (!Array.isArray(value)) return !isObject(value);
  return value.every((element) => typeof element !== 'object' || element === null);
}

export function showValue(value: Json | undefined): string {
  return typeof value === 'string' ? quote(value) : JSON.stringify(value).slice(0, 80);
}
