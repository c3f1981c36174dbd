export type {
  AnyBundleConfig,
  BuildProgress,
  BundleChanges,
  CreateBundleConfig,
  FieldDefinition,
  LoadOptions,
  SearchConfig,
  SimpleBundleConfig,
} from '../contract/config.ts';
export type { LyraBundleJSON } from '../contract/bundle-json.ts';
export { LyraError, type LyraErrorCode } from '../contract/error.ts';
export type { Bound, LyraFilter, RangeFilter, Scalar } from '../contract/filter.ts';
export type {
  FieldKind,
  FieldType,
  LookupTable,
  LyraManifest,
  LyraSnapshotInfo,
  ManifestField,
  SearchSettings,
} from '../contract/manifest.ts';
export type { LyraQuery, LyraResult, SortKey, TextMatch } from '../contract/query.ts';
export type { SearchHit, SearchOptions, SearchResult } from '../contract/search.ts';
export { WILDCARD, type TextOptions, type TextQuery } from '../contract/text-query.ts';
export type {
  CalendarUnit,
  FacetSummary,
  FacetSummaryOptions,
  FacetSummaryValue,
  Measures,
  RangeBin,
  RangeSummary,
  RangeSummaryOptions,
} from '../contract/summary.ts';
export * from './agent/index.ts';
export { createBundle, LyraBundle, type SerializeOptions } from './bundle.ts';
