'use client';

export { LyraProvider, type LyraProviderProps } from './react/provider/lyra-provider.tsx';
export type { FieldDisplay } from './react/display/display.ts';
export type { LyraMessages } from './react/display/messages.ts';
export type { UrlSync } from './react/url/use-url-sync.ts';
export type { FieldName, Register } from './react/provider/register.ts';

export type { ActiveChoice } from './react/display/active-choices.ts';
export type { AnswerStatus } from './react/answers/use-answers.ts';
export {
  useFacetSummary,
  type UseFacetSummaryOptions,
  type UseFacetSummaryResult,
} from './react/hooks/use-facet-summary.ts';
export type { FacetValue } from './react/display/facet-values.ts';
export { useFormat } from './react/hooks/use-format.ts';
export { useLyra, type UseLyraResult } from './react/hooks/use-lyra.ts';
export {
  useLyraQuery,
  type UseLyraQueryOptions,
  type UseLyraQueryResult,
} from './react/hooks/use-lyra-query.ts';
export { useLyraState, type UseLyraStateResult } from './react/hooks/use-lyra-state.ts';
export {
  useRangeSummary,
  type UseRangeSummaryOptions,
  type UseRangeSummaryResult,
} from './react/hooks/use-range-summary.ts';
export { usePagination, type UsePaginationResult } from './react/hooks/use-pagination.ts';
export { useSort, type UseSortResult } from './react/hooks/use-sort.ts';
export { useSuspenseLyraQuery } from './react/hooks/use-suspense-lyra-query.ts';
export { useSearch, type UseSearchResult } from './react/hooks/use-search.ts';
export {
  useVirtualResults,
  type UseVirtualResultsOptions,
  type UseVirtualResultsResult,
} from './react/hooks/use-virtual-results.ts';
export type { VirtualRow } from './react/virtual/virtual-rows.ts';

export * from './react/components/index.ts';

export { LyraError } from './contract/error.ts';
export type { PlainFilter as LyraFilter, PlainQuery as LyraQuery } from './contract/plain.ts';
export type { SortKey, TextMatch } from './contract/query.ts';
export type { RangeValue } from './state/choices/field-values.ts';
export type { LyraInitialData } from './state/prefetch/initial-data.ts';
export type { LyraState, RangeChoice } from './state/types.ts';
