import { forwardRef, useContext } from 'react';
import type { FacetValue } from '../../display/facet-values.ts';
import { optionData } from '../option-group/family.ts';
import { drawnShare } from '../part/drawn-share.ts';
import type { PartProps } from '../part/types.ts';
import { useParent } from '../part/use-parent.ts';
import { usePart } from '../part/use-part.ts';
import { FacetItemContext, FacetRowContext, parts, useFacetList } from './context.ts';
import { FacetListExclude } from './exclude.tsx';

export interface OwnProps {
  /** One of the list's `values`. Not needed inside `<FacetList.Items>`. */
  value?: FacetValue;
}

export const FacetListItem = /* @__PURE__ */ forwardRef<
  HTMLLIElement,
  PartProps<'li', FacetValue, OwnProps>
>(function FacetListItem({ value, ...props }, ref) {
  const { largestCount, excludable } = useFacetList();
  const state = useParent(FacetItemContext, 'FacetList.Items', value);
  const row = useContext(FacetRowContext);
  const element = usePart('facet-list-item', 'li', props, ref, {
    state,
    ref: row?.measureRef,
    data: { ...optionData(state), index: row?.index },
    props: {
      'aria-posinset': row ? row.index + 1 : undefined,
      'aria-setsize': row?.total,
      style: { '--lyra-share': drawnShare(state.count / largestCount) },
      children: (
        <>
          <parts.Option />
          {excludable && <FacetListExclude />}
        </>
      ),
    },
  });
  if (!value) return element;
  return <FacetItemContext.Provider value={state}>{element}</FacetItemContext.Provider>;
});
