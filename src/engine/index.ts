export type {
  AnyBundleConfig,
  CreateBundleConfig,
  FieldDefinition,
  SimpleBundleConfig,
} from '../contract/config.ts';
export { LyraError, type LyraErrorCode } from '../contract/error.ts';
export type { Bound, LyraFilter, RangeFilter, Scalar } from '../contract/filter.ts';
export type {
  FieldKind,
  FieldType,
  LyraManifest,
  LyraSnapshotInfo,
  ManifestField,
} from '../contract/manifest.ts';
export type { LyraQuery, LyraResult, SortKey } from '../contract/query.ts';
export type {
  FacetSummary,
  FacetSummaryOptions,
  FacetSummaryValue,
  RangeBin,
  RangeSummary,
  RangeSummaryOptions,
} from '../contract/summary.ts';
export { createBundle, LyraBundle } from './bundle.ts';
