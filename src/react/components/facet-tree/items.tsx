import { createContext, forwardRef, useContext, type ReactNode } from 'react';
import { valueKey } from '../../../state/by-value.ts';
import { optionData } from '../option-group/family.ts';
import type { PartProps } from '../part/types.ts';
import { useParent } from '../part/use-parent.ts';
import { usePart } from '../part/use-part.ts';
import { NodeContext, parts, useTree, type FacetTreeState } from './context.ts';
import type { FacetTreeNode } from './use-facet-tree.ts';

export interface ItemProps {
  /** One of the tree's values. Not needed inside `<FacetTree.Items>`. */
  value?: FacetTreeNode;
}

export interface ItemsProps {
  /** What to render for each value, or a function of it. @default that of the level above, or an `Item` */
  children?: ReactNode | ((value: FacetTreeNode) => ReactNode);
}

// Markup cannot contain itself, so each level hands its own down to the next.
const TemplateContext = /* @__PURE__ */ createContext<ItemsProps['children']>(undefined);

export const FacetTreeItem = /* @__PURE__ */ forwardRef<
  HTMLLIElement,
  PartProps<'li', FacetTreeNode, ItemProps>
>(function FacetTreeItem({ value, ...props }, ref) {
  const state = useParent(NodeContext, 'FacetTree.Items', value);
  const element = usePart('facet-tree-item', 'li', props, ref, {
    state,
    data: { ...optionData(state), depth: state.path.length - 1, open: state.children.length > 0 },
    props: {
      children: (
        <>
          <parts.Option />
          <FacetTreeItems />
        </>
      ),
    },
  });
  return <NodeContext.Provider value={state}>{element}</NodeContext.Provider>;
});

export const FacetTreeItems = /* @__PURE__ */ forwardRef<
  HTMLUListElement,
  PartProps<'ul', FacetTreeState, ItemsProps>
>(function FacetTreeItems({ children, ...props }, ref) {
  const { state } = useTree();
  const parent = useContext(NodeContext);
  const inherited = useContext(TemplateContext);
  const template = children ?? inherited ?? <FacetTreeItem />;
  const items = (parent?.children ?? state.values).map((node) => (
    <NodeContext.Provider key={valueKey(node.value)} value={node}>
      {typeof template === 'function' ? template(node) : template}
    </NodeContext.Provider>
  ));
  const element = usePart('facet-tree-items', 'ul', props, ref, {
    state,
    when: !parent || items.length > 0,
    data: { depth: parent?.path.length ?? 0 },
    props: { 'aria-label': parent?.label, children: items },
  });
  return <TemplateContext.Provider value={template}>{element}</TemplateContext.Provider>;
});
