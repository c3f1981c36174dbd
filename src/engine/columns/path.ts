import { getOwn, isObject, setOwn, type Json, type JsonObject } from './json.ts';

// Trying each dot of a longer path would take time by the square of its length.
const LONG_PATH = 128;

/** The ways to read a path as a key of the object and a remainder, longest key first. */
function* splits(object: object, path: string): Generator<[key: string, remainder: string]> {
  if (path.length > LONG_PATH) {
    const keys = Object.keys(object).filter((key) => key && key !== path && startsPath(key, path));
    for (const key of keys.sort((a, b) => b.length - a.length))
      yield [key, path.slice(key.length + 1)];
    return;
  }
  for (let dot = path.lastIndexOf('.'); dot > 0; dot = path.lastIndexOf('.', dot - 1)) {
    yield [path.slice(0, dot), path.slice(dot + 1)];
  }
}

/** Whether a record's key can be the first step of the path. */
export function startsPath(key: string, path: string): boolean {
  return path === key || (path.startsWith(key) && path[key.length] === '.');
}

/**
 * The value of a field in a record. An own key that contains a dot wins over the path, and a path
 * through an array gives what its elements have.
 */
export function readPath(value: Json | undefined, path: string): Json | undefined {
  if (!isObject(value)) return undefined;
  const own = getOwn(value, path);
  if (own !== undefined || !path.includes('.')) return own;
  for (const [key, remainder] of splits(value, path)) {
    const found = readInside(getOwn(value, key), remainder);
    if (found !== undefined) return found;
  }
  return undefined;
}

function readInside(value: Json | undefined, path: string): Json | undefined {
  return Array.isArray(value)
    ? value.flatMap((element) => readInside(element, path) ?? [])
    : readPath(value, path);
}

/** The parts of a record that the paths name, nested as they are in the record. */
export function pickPaths(value: Json, paths: readonly string[]): JsonObject {
  const picked: JsonObject = {};
  if (!isObject(value)) return picked;
  const inner = new Map<string, string[]>();
  for (const path of paths) {
    const own = getOwn(value, path);
    if (own !== undefined) {
      setOwn(picked, path, own);
      continue;
    }
    for (const [key, remainder] of splits(value, path)) {
      if (readInside(getOwn(value, key), remainder) === undefined) continue;
      if (!inner.get(key)?.push(remainder)) inner.set(key, [remainder]);
      break;
    }
  }
  for (const [key, remainders] of inner) {
    if (!Object.hasOwn(picked, key)) setOwn(picked, key, pickInside(value[key]!, remainders));
  }
  return picked;
}

function pickInside(value: Json, paths: readonly string[]): Json {
  return Array.isArray(value)
    ? value.map((element) => pickInside(element, paths))
    : pickPaths(value, paths);
}

/** A copy of the value without what the path names. */
export function omitPath(value: Json, path: string): Json {
  if (Array.isArray(value)) return value.map((element) => omitPath(element, path));
  if (!isObject(value)) return value;
  const kept = { ...value };
  delete kept[path];
  for (const [key, remainder] of splits(value, path)) {
    if (Object.hasOwn(kept, key)) setOwn(kept, key, omitPath(kept[key]!, remainder));
  }
  return kept;
}
