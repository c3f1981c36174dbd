import { createContext } from 'react';
import type { FacetToggleAnswer } from '../../hooks/use-facet-toggle.ts';
import type { Group } from '../option-group/family.ts';
import { useParent } from '../part/use-parent.ts';

/** What `<FacetToggle>` and its parts give to their functions. */
export interface FacetToggleState extends FacetToggleAnswer {}

type Toggle = Group<FacetToggleState, FacetToggleState>;

export const FacetToggleContext = /* @__PURE__ */ createContext<Toggle | null>(null);

const useGroup = () => useParent(FacetToggleContext, 'FacetToggle');
const useOption = () => useGroup().state;

export const family = { name: 'facet-toggle', useGroup, useOption };
