const MOST_TOKENS = 2000;
const LIST = Symbol();
const OBJECT = Symbol();

/** Plain data laid out flat, so that it can be compared later, whatever its owner does to it. */
export type Signature = unknown[];

/** The signature of the given keys, unless they hold much data, or more than plain data. */
export function signatureOf(object: object, keys: readonly string[]): Signature | undefined {
  const tokens: Signature = [];
  return addKeys(object as Record<string, unknown>, keys, tokens) ? tokens : undefined;
}

export function isSameSignature(a: Signature, b: Signature): boolean {
  let i = a.length;
  if (i !== b.length) return false;
  while (i > 0 && a[i - 1] === b[i - 1]) i--;
  return i === 0;
}

function addKeys(
  object: Record<string, unknown>,
  keys: readonly string[],
  tokens: Signature,
): boolean {
  for (let i = 0; i < keys.length; i++) if (!add(object[keys[i]!], tokens)) return false;
  return true;
}

function add(value: unknown, tokens: Signature): boolean {
  if (tokens.length > MOST_TOKENS || typeof value === 'function') return false;
  if (typeof value !== 'object' || value === null) return tokens.push(value) > 0;
  if (Array.isArray(value)) {
    tokens.push(LIST, value.length);
    for (let i = 0; i < value.length; i++) if (!add(value[i], tokens)) return false;
    return true;
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return false;
  const keys = Object.keys(value);
  tokens.push(OBJECT);
  return add(keys, tokens) && addKeys(value as Record<string, unknown>, keys, tokens);
}
