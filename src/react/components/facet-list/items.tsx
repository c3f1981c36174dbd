import { forwardRef, type ReactNode } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import type { FacetValue } from '../../hooks/use-facet-summary.ts';
import { FacetItemContext, useFacetList, type FacetListState } from './context.ts';
import { FacetListItem } from './item.tsx';

export interface OwnProps {
  /** What to render for each value, or a function of the value. @default <FacetList.Item /> */
  children?: ReactNode | ((value: FacetValue) => ReactNode);
}

export const FacetListItems = /* @__PURE__ */ forwardRef<
  HTMLUListElement,
  PartProps<'ul', FacetListState, OwnProps>
>(function FacetListItems({ children = <FacetListItem />, ...props }, ref) {
  const { state } = useFacetList();
  const items = state.values.map((value) => (
    <FacetItemContext.Provider key={String(value.value)} value={value}>
      {typeof children === 'function' ? children(value) : children}
    </FacetItemContext.Provider>
  ));
  return usePart('facet-list-items', 'ul', props, ref, { state, props: { children: items } });
});
