import { LyraError } from '../../contract/error.ts';
import { limitExceeded, LIMITS } from '../../contract/limits.ts';
import { setOwn, type Json, type JsonObject } from '../columns/json.ts';

/** The records as JSON values. What is JSON already is not copied. */
export function toJsonRecords(items: readonly unknown[]): Json[] {
  if (!Array.isArray(items)) {
    throw new LyraError(
      'INVALID_ARGUMENT',
      'The records are not an array. Pass an array of objects.',
    );
  }
  if (items.length > LIMITS.rows) {
    throw limitExceeded('The data', LIMITS.rows, 'records', 'Split it');
  }
  const records = Array<Json>(items.length);
  for (let row = 0; row < items.length; row++) records[row] = toJson(items[row], row, 0) ?? null;
  return records;
}

/** `undefined` stands for what JSON leaves out. */
function toJson(value: unknown, row: number, depth: number): Json | undefined {
  switch (typeof value) {
    case 'string':
    case 'boolean':
      return value;
    case 'number':
      // Adding 0 turns -0 into 0.
      return Number.isFinite(value) ? value + 0 : null;
    case 'bigint':
      return isExact(value) ? Number(value) : String(value);
    case 'object':
      return value === null ? null : objectToJson(value, row, depth + 1);
    default:
      return undefined;
  }
}

function isExact(value: bigint): boolean {
  return Number.isSafeInteger(Number(value));
}

function objectToJson(value: object, row: number, depth: number): Json | undefined {
  if (depth > LIMITS.recordDepth) {
    throw new LyraError(
      'INVALID_RECORD',
      `Record ${row} is nested more than ${LIMITS.recordDepth} levels deep, or contains itself. ` +
        'Remove the circular reference, or flatten the record.',
    );
  }
  if ('toJSON' in value && typeof value.toJSON === 'function') {
    return toJson(value.toJSON(), row, depth);
  }
  if (Array.isArray(value)) return arrayToJson(value, row, depth);
  if (value instanceof Map) return toJson(Object.fromEntries(value), row, depth);
  if (value instanceof Set || ArrayBuffer.isView(value)) {
    return arrayToJson(Array.from(value as Iterable<unknown>), row, depth);
  }
  return propertiesToJson(value as Record<string, unknown>, row, depth);
}

function arrayToJson(array: unknown[], row: number, depth: number): Json[] {
  let converted = array;
  for (let i = 0; i < array.length; i++) {
    const element = toJson(array[i], row, depth) ?? null;
    if (Object.is(element, array[i])) continue;
    if (converted === array) converted = [...array];
    converted[i] = element;
  }
  return converted as Json[];
}

function propertiesToJson(object: Record<string, unknown>, row: number, depth: number): JsonObject {
  let converted = object;
  for (const key of Object.keys(object)) {
    const given = object[key];
    const value = toJson(given, row, depth);
    if (value !== undefined && Object.is(value, given)) continue;
    if (converted === object) converted = { ...object };
    if (value === undefined) delete converted[key];
    else setOwn(converted, key, value);
  }
  return converted as JsonObject;
}
