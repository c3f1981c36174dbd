export type { LyraState, RangeChoice } from './types.ts';
