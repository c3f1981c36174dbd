import { LIMITS } from '../../contract/limits.ts';
import { toJsonRecords } from '../build/to-json.ts';
import { corrupt } from '../columns/corrupt.ts';
import { isObject, type Json } from '../columns/json.ts';

// A header is JSON from anywhere. These take a part of it and name it when it is wrong.

export function asObject(value: unknown, what: string): Record<string, unknown> {
  if (!isObject(value)) throw corrupt(`${what} is not an object`);
  return value;
}

/** The entries of an object that may be missing. */
export function entriesOf(value: unknown, what: string): [string, unknown][] {
  return Object.entries(asObject(value ?? {}, what));
}

export function parseJsonText(text: string, what: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw corrupt(`${what} is not JSON`);
  }
}

/** A JSON value that is safe to walk by recursion. It may share parts with `value`. */
export function asJson(value: unknown, what: string): Json {
  try {
    return toJsonRecords([value])[0]!;
  } catch {
    throw corrupt(`${what} is nested more than ${LIMITS.recordDepth} levels deep`);
  }
}

export function asArray(value: unknown, what: string): unknown[] {
  if (!Array.isArray(value)) throw corrupt(`${what} is not an array`);
  return value;
}

export function asString(value: unknown, what: string): string {
  if (typeof value !== 'string') throw corrupt(`${what} is not a string`);
  return value;
}

export function asStrings(value: unknown, what: string): string[] {
  return Array.from(asArray(value, what), (each) => asString(each, `an entry of ${what}`));
}

export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

export function asCount(value: unknown, what: string, max = Number.MAX_SAFE_INTEGER): number {
  if (!isCount(value) || value > max) throw corrupt(`${what} is out of range`);
  return value;
}

export function asOneOf<V>(value: unknown, allowed: readonly V[], what: string): V {
  const found = allowed.find((each) => each === value);
  if (found === undefined) throw corrupt(`${what} is not one of ${allowed.join(', ')}`);
  return found;
}
