export const RANK_DEPTH = 10;

const discount = (rank: number): number => 1 / Math.log2(rank + 2);

/** nDCG@10 of one ranking, with a gain of 1 for each relevant id. */
export function ndcg(ranked: readonly number[], relevant: readonly number[]): number {
  const wanted = new Set(relevant);
  const gainOf = (ids: readonly number[]): number =>
    ids
      .slice(0, RANK_DEPTH)
      .reduce((sum, id, rank) => sum + (wanted.has(id) ? discount(rank) : 0), 0);
  return wanted.size === 0 ? 0 : gainOf(ranked) / gainOf([...wanted]);
}
