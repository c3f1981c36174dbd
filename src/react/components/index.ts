export { ActiveFilters } from './active-filters/index.ts';
export type { ActiveFiltersState } from './active-filters/context.ts';
export type { ActiveFiltersProps } from './active-filters/root.tsx';

export { AutoFacets, type AutoFacetsProps } from './auto-facets/root.tsx';
export type { AutoFacet, AutoFacetsState } from './auto-facets/use-auto-facets.ts';

export { ClearFilters, type ClearFiltersProps, type ClearFiltersState } from './clear-filters.tsx';

export { FacetList } from './facet-list/index.ts';
export type { FacetListState } from './facet-list/context.ts';
export type { FacetListProps } from './facet-list/root.tsx';

export { FacetToggle } from './facet-toggle/index.ts';
export type { FacetToggleState } from './facet-toggle/use-facet-toggle.ts';
export type { FacetToggleProps } from './facet-toggle/root.tsx';

export { FacetTree } from './facet-tree/index.ts';
export type { FacetTreeCrumb, FacetTreeNode } from './facet-tree/use-facet-tree.ts';
export type { FacetTreeState } from './facet-tree/context.ts';
export type { FacetTreeProps } from './facet-tree/root.tsx';

export { FilterDraft } from './filter-draft/index.ts';
export type { FilterDraftState } from './filter-draft/context.ts';
export type { FilterDraftProps } from './filter-draft/root.tsx';

export { Highlight } from './highlight/index.ts';
export type { HighlightMarkState, HighlightState } from './highlight/context.ts';
export type { HighlightProps } from './highlight/root.tsx';

export { Pagination } from './pagination/index.ts';
export type {
  PaginationPageState,
  PaginationState,
  PaginationStepState,
} from './pagination/context.ts';
export type { PaginationProps } from './pagination/root.tsx';

export { RangeBuckets } from './range-buckets/index.ts';
export type { RangeBucket, RangeBucketValue } from './range-buckets/use-range-buckets.ts';
export type { RangeBucketsState } from './range-buckets/context.ts';
export type { RangeBucketsProps } from './range-buckets/root.tsx';

export { RangeSlider } from './range-slider/index.ts';
export type {
  RangeSliderBarState,
  RangeSliderState,
  RangeSliderThumbState,
} from './range-slider/context.ts';
export type { RangeSliderProps } from './range-slider/root.tsx';

export { ResultCount, type ResultCountProps, type ResultCountState } from './result-count.tsx';

export { ResultList } from './result-list/index.ts';
export type { ResultListState } from './result-list/context.ts';
export type { ResultListProps } from './result-list/root.tsx';

export { SearchBox } from './search-box/index.ts';
export type { SearchBoxState } from './search-box/context.ts';
export type { SearchBoxProps } from './search-box/root.tsx';

export { SortSelect } from './sort-select/index.ts';
export type { SortSelectState } from './sort-select/context.ts';
export type { SortOption, SortSelectOption } from './sort-select/options.ts';
export type { SortSelectProps } from './sort-select/root.tsx';
