export type { LyraInitialData } from './prefetch/initial-data.ts';
export { prefetch } from './prefetch/prefetch.ts';
export type {
  PrefetchFacet,
  PrefetchOptions,
  PrefetchQuery,
  PrefetchRange,
} from './prefetch/options.ts';
export type { LyraState, RangeChoice } from './types.ts';
export {
  stateFromSearchParams,
  stateToSearchParams,
  type SearchParamsInput,
  type StateFromSearchParamsOptions,
  type StateToSearchParamsOptions,
} from './url/search-params.ts';
