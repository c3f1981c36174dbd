import { forwardRef, type ReactNode } from 'react';
import { valueKey } from '../../../state/by-value.ts';
import type { FacetValue } from '../../display/facet-values.ts';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { FacetItemContext, useFacetList, type FacetListState } from './context.ts';
import { FacetListItem } from './item.tsx';
import { VirtualItems } from './virtual-items.tsx';

export interface OwnProps {
  /** What to render for each value, or a function of the value. @default <FacetList.Item /> */
  children?: ReactNode | ((value: FacetValue) => ReactNode);
  /** With more values than this, the list scrolls and renders only those in view. @default 200 */
  virtualizeAbove?: number;
}

export const FacetListItems = /* @__PURE__ */ forwardRef<
  HTMLUListElement,
  PartProps<'ul', FacetListState, OwnProps>
>(function FacetListItems({ children = <FacetListItem />, virtualizeAbove = 200, ...props }, ref) {
  const { state } = useFacetList();
  const isLong = state.values.length > virtualizeAbove;
  const renderValue = (value: FacetValue) => (
    <FacetItemContext.Provider key={valueKey(value.value)} value={value}>
      {typeof children === 'function' ? children(value) : children}
    </FacetItemContext.Provider>
  );
  const whole = usePart('facet-list-items', 'ul', props, ref, {
    state,
    when: !isLong,
    props: { children: isLong ? null : state.values.map(renderValue) },
  });
  return isLong ? (
    <VirtualItems userProps={props} userRef={ref} renderValue={renderValue} />
  ) : (
    whole
  );
});
