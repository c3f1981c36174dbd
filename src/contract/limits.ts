import { LyraError } from './error.ts';

/** Bounds far above real use. docs/limits.md explains each, and a test keeps the two equal. */
export const LIMITS = {
  rows: 50_000_000,
  indexedCells: 1_000_000_000,
  distinctTexts: 16_000_000,
  recordDepth: 100,
  aliasPairs: 10_000,
  columnarCells: 500_000_000,
  unzippedBytes: 1_000_000_000,
  filterDepth: 32,
  filterClauses: 2_000,
  searchCharacters: 10_000,
  searchWords: 256,
  searchParts: 512,
  searchDepth: 8,
  searchEdits: 4,
  searchExpansions: 1_000_000,
  histogramBins: 10_000,
  tableCells: 100_000_000,
  tableColumns: 16_384,
  textCharacters: 250_000_000,
  editTableCells: 64_000_000,
} as const;

export type Limit = keyof typeof LIMITS;

/** The sentences of every refusal: what is too large, the limit, and the fix. */
export function pastLimit(subject: string, limit: number, unit: string, fix: string): string {
  return `${subject} is past the limit of ${limit.toLocaleString('en-US')} ${unit}. ${fix}.`;
}

export function limitExceeded(...parts: Parameters<typeof pastLimit>): LyraError {
  return new LyraError('LIMIT_EXCEEDED', pastLimit(...parts));
}
