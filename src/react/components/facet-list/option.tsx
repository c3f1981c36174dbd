import { forwardRef } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import type { FacetValue } from '../../hooks/use-facet-summary.ts';
import { itemData, useFacetItem } from './context.ts';
import { FacetListCount } from './count.tsx';
import { FacetListInput } from './input.tsx';
import { FacetListValue } from './value.tsx';

export const FacetListOption = /* @__PURE__ */ forwardRef<
  HTMLLabelElement,
  PartProps<'label', FacetValue>
>(function FacetListOption(props, ref) {
  const state = useFacetItem();
  return usePart('facet-list-option', 'label', props, ref, {
    state,
    data: itemData(state),
    props: {
      children: (
        <>
          <FacetListInput /> <FacetListValue /> <FacetListCount />
        </>
      ),
    },
  });
});
