/** Bounds far above real use. Past one, the refusal is quick and says which. */
export const LIMITS = {
  rows: 50_000_000,
  recordDepth: 100,
  filterDepth: 32,
  filterClauses: 2_000,
  searchCharacters: 10_000,
  searchWords: 256,
  searchDepth: 8,
  searchEdits: 4,
  histogramBins: 10_000,
} as const;
