import { createContext } from 'react';
import type { Group } from '../option-group/family.ts';
import { useParent } from '../part/use-parent.ts';
import type { FacetToggleState } from './use-facet-toggle.ts';

type Toggle = Group<FacetToggleState, FacetToggleState>;

export const FacetToggleContext = /* @__PURE__ */ createContext<Toggle | null>(null);

const useGroup = () => useParent(FacetToggleContext, 'FacetToggle');
const useOption = () => useGroup().state;

export const family = { name: 'facet-toggle', useGroup, useOption };
