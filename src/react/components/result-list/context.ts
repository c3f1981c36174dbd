import { createContext, type Context, type ReactNode } from 'react';
import type { UseVirtualResultsResult } from '../../hooks/use-virtual-results.ts';
import type { RegisteredItem } from '../../provider/register.ts';
import type { VirtualRow } from '../../virtual/virtual-rows.ts';
import { useParent } from '../part/use-parent.ts';

/** What `<ResultList>` and its list-wide parts give to their functions. */
export type ResultListState<Item = RegisteredItem> = UseVirtualResultsResult<Item>;

/** Renders one record. `index` is its place among all matches, from 0, and `match` comes with a search. */
export type RenderRow<Item> = (item: Item, row: Pick<VirtualRow, 'index' | 'match'>) => ReactNode;

export const ResultListContext: Context<ResultListState | null> =
  /* @__PURE__ */ createContext<ResultListState | null>(null);
export const RowContext: Context<VirtualRow | null> =
  /* @__PURE__ */ createContext<VirtualRow | null>(null);

export const useResultList = (): ResultListState => useParent(ResultListContext, 'ResultList');
export const useRow = (): VirtualRow => useParent(RowContext, 'ResultList.Items');
