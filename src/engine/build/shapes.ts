import { isObject } from '../columns/json.ts';

/** The distinct key lists of some objects. */
export interface Shapes {
  keys: string[][];
  /** For each value, its place in `keys`. What is no object has no keys. */
  ids: Uint32Array;
  /** How many objects have each key, in order of first use. */
  keyUses: Map<string, number>;
}

export function findShapes(values: readonly unknown[]): Shapes {
  const keys: string[][] = [];
  const uses: number[] = [];
  const idOf = new Map<string, number>();
  const ids = new Uint32Array(values.length);
  let id = -1;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    const own = isObject(value) ? Object.keys(value) : [];
    if (id < 0 || !sameKeys(own, keys[id]!)) {
      const signature = JSON.stringify(own);
      id = idOf.get(signature) ?? keys.push(own) - 1;
      idOf.set(signature, id);
    }
    ids[i] = id;
    uses[id] = (uses[id] ?? 0) + 1;
  }
  const keyUses = new Map<string, number>();
  keys.forEach((shape, index) => {
    for (const key of shape) keyUses.set(key, (keyUses.get(key) ?? 0) + uses[index]!);
  });
  return { keys, ids, keyUses };
}

function sameKeys(a: readonly string[], b: readonly string[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
