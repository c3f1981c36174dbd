import { createContext, type Context } from 'react';
import type { ActiveChoice } from '../../display/active-choices.ts';
import type { ChosenFilters } from './use-chosen-filters.ts';
import { useParent } from '../part/use-parent.ts';

/** What `<ActiveFilters>` and its list-wide parts give to their functions. */
export type ActiveFiltersState = ChosenFilters;

export const ActiveFiltersContext: Context<ActiveFiltersState | null> =
  /* @__PURE__ */ createContext<ActiveFiltersState | null>(null);
export const ChoiceContext: Context<ActiveChoice | null> =
  /* @__PURE__ */ createContext<ActiveChoice | null>(null);

export const useActiveFilters = (): ActiveFiltersState =>
  useParent(ActiveFiltersContext, 'ActiveFilters');
export const useChoice = (): ActiveChoice => useParent(ChoiceContext, 'ActiveFilters.Items');
