import { createContext, type Ref } from 'react';
import type { FacetMode } from '../../../state/choices/facet.ts';
import type { FacetValue } from '../../display/facet-values.ts';
import type { UseFacetSummaryResult } from '../../hooks/use-facet-summary.ts';
import type { Group } from '../option-group/family.ts';
import { createFacetParts } from '../option-group/list-parts.ts';
import type { Expansion } from '../option-group/use-expansion.ts';
import { useParent } from '../part/use-parent.ts';

/** What `<FacetList>` and its list-wide parts give to their functions. */
export interface FacetListState extends UseFacetSummaryResult, Expansion {
  /** The list's name. */
  label: string;
  /** How ticked values combine. */
  mode: FacetMode;
  /** Some value is ticked or excluded. */
  isActive: boolean;
  /** The text that the listed values contain. It filters no records. */
  search: string;
  /** Lists only the values that contain this text. */
  setSearch: (text: string) => void;
}

interface FacetListParent extends Group<FacetListState, FacetValue> {
  excludable: boolean;
  largestCount: number;
}

/** What an item of a virtualized list needs. */
export interface FacetRow {
  index: number;
  total: number;
  measureRef: Ref<HTMLElement> | undefined;
}

export const FacetListContext = /* @__PURE__ */ createContext<FacetListParent | null>(null);
export const FacetItemContext = /* @__PURE__ */ createContext<FacetValue | null>(null);
export const FacetRowContext = /* @__PURE__ */ createContext<FacetRow | null>(null);

export const useFacetList = () => useParent(FacetListContext, 'FacetList');
export const useFacetItem = () => useParent(FacetItemContext, 'FacetList.Item');

export const parts = /* @__PURE__ */ createFacetParts({
  name: 'facet-list',
  useGroup: useFacetList,
  useOption: useFacetItem,
});
