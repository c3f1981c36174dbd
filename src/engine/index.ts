export type {
  AnyBundleConfig,
  BuildProgress,
  BundleChanges,
  CreateBundleConfig,
  FieldDefinition,
  LoadOptions,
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
} from '../contract/manifest.ts';
export type { LyraQuery, LyraResult, SortKey } from '../contract/query.ts';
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
