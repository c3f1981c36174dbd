export type { FacetListState } from './facet-list/context.ts';
export { FacetList } from './facet-list/index.ts';
export type { FacetListProps } from './facet-list/root.tsx';
export type { HighlightMarkState, HighlightState } from './highlight/context.ts';
export { Highlight } from './highlight/index.ts';
export type { HighlightProps } from './highlight/root.tsx';
export type {
  RangeSliderBarState,
  RangeSliderState,
  RangeSliderThumbState,
} from './range-slider/context.ts';
export { RangeSlider } from './range-slider/index.ts';
export type { RangeSliderProps } from './range-slider/root.tsx';
export type { ResultListState } from './result-list/context.ts';
export { ResultList } from './result-list/index.ts';
export type { ResultListProps } from './result-list/root.tsx';
export type { SearchBoxState } from './search-box/context.ts';
export { SearchBox } from './search-box/index.ts';
export type { SearchBoxProps } from './search-box/root.tsx';
export {
  useVirtualResults,
  type UseVirtualResultsOptions,
  type UseVirtualResultsResult,
  type VirtualRow,
} from '../hooks/use-virtual-results.ts';
export * from './draft-controls.ts';
export * from './result-controls.ts';
export * from './facet-controls.ts';
