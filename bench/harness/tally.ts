/** How many rows hold each value. A row's array must not repeat a value. */
export function tally<Row>(
  rows: readonly Row[],
  valuesOf: (row: Row) => string | string[],
): Map<string, number> {
  const counts = new Map<string, number>();
  const count = (value: string) => counts.set(value, (counts.get(value) ?? 0) + 1);
  for (const row of rows) {
    const values = valuesOf(row);
    if (typeof values === 'string') count(values);
    else values.forEach(count);
  }
  return counts;
}
