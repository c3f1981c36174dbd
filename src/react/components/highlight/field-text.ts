function valuesAt(value: unknown, path: string): unknown[] {
  if (Array.isArray(value)) return value.flatMap((element) => valuesAt(element, path));
  if (typeof value !== 'object' || value === null) return [];
  const record = value as Record<string, unknown>;
  if (Object.hasOwn(record, path)) return [record[path]].flat(Infinity);
  return Object.keys(record)
    .filter((key) => path.startsWith(`${key}.`))
    .flatMap((key) => valuesAt(record[key], path.slice(key.length + 1)));
}

/** A record's field as text. The path may be dotted, and several values are joined by commas. */
export function fieldText(item: unknown, path: string): string {
  return valuesAt(item, path)
    .filter((value) => value !== undefined && typeof value !== 'object')
    .join(', ');
}
