import { createContext } from 'react';
import type { Group } from '../option-group/family.ts';
import { createFacetParts } from '../option-group/list-parts.ts';
import type { Expansion } from '../option-group/use-expansion.ts';
import { useParent } from '../part/use-parent.ts';
import type { FacetTreeAnswer, FacetTreeCrumb, FacetTreeNode } from './use-facet-tree.ts';

/** What `<FacetTree>` and its tree-wide parts give to their functions. */
export interface FacetTreeState extends FacetTreeAnswer, Expansion {
  /** The tree's name. */
  label: string;
}

export type Tree = Group<FacetTreeState, FacetTreeNode>;

export const TreeContext = /* @__PURE__ */ createContext<Tree | null>(null);
export const NodeContext = /* @__PURE__ */ createContext<FacetTreeNode | null>(null);
export const CrumbContext = /* @__PURE__ */ createContext<FacetTreeCrumb | null>(null);

export const useTree = () => useParent(TreeContext, 'FacetTree');
const useOption = () => useParent(NodeContext, 'FacetTree.Item');

export const parts = /* @__PURE__ */ createFacetParts({
  name: 'facet-tree',
  useGroup: useTree,
  useOption,
});
