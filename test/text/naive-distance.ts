import fc from 'fast-check';

/** The whole Levenshtein table, over code points. */
export function naiveDistance(a: string, b: string): number {
  const [from, to] = [Array.from(a), Array.from(b)];
  const table = Array.from({ length: from.length + 1 }, (_, row) => [row]);
  for (let column = 1; column <= to.length; column++) {
    table[0][column] = column;
    for (let row = 1; row <= from.length; row++) {
      table[row][column] = Math.min(
        table[row - 1][column] + 1,
        table[row][column - 1] + 1,
        table[row - 1][column - 1] + (from[row - 1] === to[column - 1] ? 0 : 1),
      );
    }
  }
  return table[from.length][to.length];
}

/** Few letters, so that words collide. The emoji share their first half, which also comes alone. */
export const words = (maxLength: number) =>
  fc.string({ unit: fc.constantFrom('a', 'a', 'b', '😀', '😁', '\ud83d'), maxLength });
