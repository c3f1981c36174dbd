export type { Analyzer } from '../contract/analyzer.ts';
export { createAnalyzer, type AnalyzerOptions } from './create-analyzer.ts';
export { english, ENGLISH_STOP_WORDS } from './english.ts';
export { highlight, type HighlightOptions, type HighlightPiece } from './highlight.ts';
export { boundedLevenshtein, type BoundedDistance } from './levenshtein.ts';
export { SearchableMap } from './searchable-map.ts';
export { standard } from './standard.ts';
export { tokenize } from './tokenize.ts';
