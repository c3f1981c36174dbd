/** A list without the `undefined`s, which count as absent. A single value is a list of one. */
export function listOf(given: unknown): unknown[] {
  return Array.isArray(given) ? given.filter((each) => each !== undefined) : [given];
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}
