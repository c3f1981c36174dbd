export type { ActiveFiltersState } from './active-filters/context.ts';
export { ActiveFilters } from './active-filters/index.ts';
export type { ActiveFiltersProps } from './active-filters/root.tsx';
export { ClearFilters, type ClearFiltersProps, type ClearFiltersState } from './clear-filters.tsx';
export type {
  PaginationPageState,
  PaginationState,
  PaginationStepState,
} from './pagination/context.ts';
export { Pagination } from './pagination/index.ts';
export type { PaginationProps } from './pagination/root.tsx';
export { ResultCount, type ResultCountProps, type ResultCountState } from './result-count.tsx';
export type { SortSelectState } from './sort-select/context.ts';
export { SortSelect } from './sort-select/index.ts';
export type { SortOption, SortSelectOption } from './sort-select/options.ts';
export type { SortSelectProps } from './sort-select/root.tsx';
