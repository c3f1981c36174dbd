import { createContext, type Context } from 'react';
import type { UseSortResult } from '../../hooks/use-sort.ts';
import { useParent } from '../part/use-parent.ts';
import type { SortSelectOption } from './options.ts';

/** What `<SortSelect>` and its parts give to their functions. */
export interface SortSelectState extends UseSortResult {
  /** The control's name. */
  label: string;
  /** The orders on offer. The current one is always among them. */
  options: SortSelectOption[];
  /** The `value` of the current option. */
  value: string;
}

interface SortSelectParent {
  state: SortSelectState;
  selectId: string;
  labelId: string;
}

export const SortSelectContext: Context<SortSelectParent | null> =
  /* @__PURE__ */ createContext<SortSelectParent | null>(null);

export const useSortSelect = (): SortSelectParent => useParent(SortSelectContext, 'SortSelect');
