import { forwardRef, type ReactNode } from 'react';
import type { FacetTreeCrumb } from './use-facet-tree.ts';
import { useMessages } from '../../display/use-messages.ts';
import type { PartProps } from '../part/types.ts';
import { useParent } from '../part/use-parent.ts';
import { usePart } from '../part/use-part.ts';
import { CrumbContext, useTree, type FacetTreeState } from './context.ts';

export const FacetTreeCrumbButton = /* @__PURE__ */ forwardRef<
  HTMLButtonElement,
  PartProps<'button', FacetTreeCrumb>
>(function FacetTreeCrumbButton(props, ref) {
  const { state: tree } = useTree();
  const state = useParent(CrumbContext, 'FacetTree.Breadcrumb');
  const current = state.path.length === tree.crumbs.length - 1;
  return usePart('facet-tree-crumb', 'button', props, ref, {
    state,
    data: { current },
    props: {
      type: 'button',
      'aria-current': current ? 'location' : undefined,
      onClick: () => tree.select(state.path),
      children: state.label,
    },
  });
});

export interface OwnProps {
  /** What to render for each crumb, or a function of the crumb. @default <FacetTree.Crumb /> */
  children?: ReactNode | ((crumb: FacetTreeCrumb) => ReactNode);
}

export const FacetTreeBreadcrumb = /* @__PURE__ */ forwardRef<
  HTMLDivElement,
  PartProps<'div', FacetTreeState, OwnProps>
>(function FacetTreeBreadcrumb({ children = <FacetTreeCrumbButton />, ...props }, ref) {
  const { state } = useTree();
  const messages = useMessages();
  const crumbs = state.crumbs.map((crumb, depth) => (
    <CrumbContext.Provider key={depth} value={crumb}>
      {typeof children === 'function' ? children(crumb) : children}
    </CrumbContext.Provider>
  ));
  return usePart('facet-tree-breadcrumb', 'div', props, ref, {
    state,
    when: state.crumbs.length > 1,
    props: { role: 'group', 'aria-label': messages.breadcrumb(state.label), children: crumbs },
  });
});
