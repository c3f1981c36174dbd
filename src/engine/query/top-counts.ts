/** The `limit` codes with the largest counts. Ties keep the order given. */
export function largestFirst(
  codes: readonly number[],
  counts: Int32Array,
  limit: number,
): number[] {
  const best = (some: number[]): number[] =>
    some.toSorted((a, b) => counts[b]! - counts[a]!).slice(0, limit);
  let kept: number[] = [];
  let countToBeat = -1;
  for (const code of codes) {
    if (counts[code]! <= countToBeat) continue;
    // Pruning in batches keeps a facet of 100,000 values from being sorted whole.
    if (kept.push(code) > limit * 2 + 64) {
      kept = best(kept);
      countToBeat = counts[kept.at(-1) ?? code]!;
    }
  }
  return best(kept);
}
