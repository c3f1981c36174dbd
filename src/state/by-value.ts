type Container = Record<string, unknown>;

function isPlainObject(value: unknown): value is Container {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Not `=== Object.prototype`: a plain object may come from another realm.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

const identities = new WeakMap<object, number>();
let identityCount = 0;

/** A number that stands for this very object. */
export function identityOf(value: object): number {
  if (!identities.has(value)) identities.set(value, ++identityCount);
  return identities.get(value)!;
}

/**
 * A string that is equal for equal values, whatever the order of their keys. Unlike JSON it tells
 * `null`, `undefined`, `NaN` and `Infinity` apart. Functions and class instances go by identity.
 */
export function valueKey(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(valueKey).join()}]`;
  if (value instanceof Date) return `@${value.getTime()}`;
  if (isPlainObject(value)) {
    const names = Object.keys(value).sort();
    return `{${names.map((name) => `${valueKey(name)}:${valueKey(value[name])}`).join()}}`;
  }
  return Object(value) === value ? `#${identityOf(value as object)}` : String(value);
}

export function sameItems(a: readonly unknown[] | undefined, b: readonly unknown[]): boolean {
  return a?.length === b.length && b.every((item, index) => item === a[index]);
}

/** `next`, with each part that equals the same part of `previous` replaced by that part. */
export function share<T>(previous: unknown, next: T): T {
  if (previous === next || typeof next !== 'object') return next;
  if (Array.isArray(previous) && Array.isArray(next)) return shareItems(previous, next) as T;
  if (isPlainObject(previous) && isPlainObject(next)) return shareProperties(previous, next) as T;
  return next;
}

function shareItems(previous: unknown[], next: unknown[]): unknown[] {
  const items = next.map((item, index) => share(previous[index], item));
  const unchanged =
    items.length === previous.length &&
    items.every((item, index) => Object.is(item, previous[index]));
  return unchanged ? previous : items;
}

function shareProperties(previous: Container, next: Container): Container {
  const names = Object.keys(next);
  let unchanged = names.length === Object.keys(previous).length;
  let shared = next;
  for (const name of names) {
    const existed = Object.hasOwn(previous, name);
    const value = existed ? share(previous[name], next[name]) : next[name];
    unchanged &&= existed && Object.is(value, previous[name]);
    if (Object.is(value, next[name])) continue;
    // A spread makes `__proto__` an own property, which can then be assigned like any other.
    if (shared === next) shared = { ...next };
    shared[name] = value;
  }
  return unchanged ? previous : shared;
}

/** Remembers the last call of `compute`. */
export function remembered<Input, Result>(
  compute: (input: Input) => Result,
): (input: Input) => Result {
  let last: { input: Input; result: Result } | undefined;
  return (input) => {
    if (!last || last.input !== input) last = { input, result: compute(input) };
    return last.result;
  };
}

/** Remembers the last call of `compute`, and shares each new result with the one before. */
export function derived<Inputs extends unknown[], Result>(
  compute: (...inputs: Inputs) => Result,
): (...inputs: Inputs) => Result {
  let last: { inputs: Inputs; result: Result } | undefined;
  return (...inputs) => {
    if (!last?.inputs.every((input, index) => input === inputs[index])) {
      last = { inputs, result: share(last?.result, compute(...inputs)) };
    }
    return last.result;
  };
}
