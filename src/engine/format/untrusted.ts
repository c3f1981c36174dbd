import { corrupt } from '../columns/corrupt.ts';
import { isObject } from '../columns/json.ts';

// A header is JSON from anywhere. These take a part of it and name it when it is wrong.

export function asObject(value: unknown, what: string): Record<string, unknown> {
  if (!isObject(value)) throw corrupt(`${what} is not an object`);
  return value;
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
  return asArray(value, what).map((each) => asString(each, `an entry of ${what}`));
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
