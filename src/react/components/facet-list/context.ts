import { createContext } from 'react';
import type { FacetMode } from '../../../state/facet.ts';
import type { FacetValue, UseFacetSummaryResult } from '../../hooks/use-facet-summary.ts';
import { useParent } from '../part/use-parent.ts';

/** What `<FacetList>` and its list-wide parts give to their functions. */
export interface FacetListState extends UseFacetSummaryResult {
  /** The list's name. */
  label: string;
  /** How ticked values combine. */
  mode: FacetMode;
  /** Some value is ticked or excluded. */
  isActive: boolean;
  /** There are values that are not listed. */
  hasMore: boolean;
  /** More than `limit` values are listed, at the user's request. */
  isExpanded: boolean;
  /** Lists more values. */
  showMore: () => void;
  /** Goes back to `limit` values. */
  showLess: () => void;
}

interface FacetListParent {
  state: FacetListState;
  /** Groups this list's radios, apart from those of another list of the same field. */
  name: string;
  excludable: boolean;
  largestCount: number;
  formatCount: (count: number) => string;
}

export const FacetListContext = /* @__PURE__ */ createContext<FacetListParent | null>(null);
export const FacetItemContext = /* @__PURE__ */ createContext<FacetValue | null>(null);

export const useFacetList = () => useParent(FacetListContext, 'FacetList');
export const useFacetItem = () => useParent(FacetItemContext, 'FacetList.Item');

export function itemData({ selected, excluded, count }: FacetValue) {
  return { selected, excluded, empty: count === 0 };
}
