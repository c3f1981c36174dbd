import { forwardRef } from 'react';
import type { FacetValue } from '../../display/facet-values.ts';
import { useMessages } from '../../display/use-messages.ts';
import { optionData } from '../option-group/family.ts';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { useFacetItem, useFacetList } from './context.ts';

export const FacetListExclude = /* @__PURE__ */ forwardRef<
  HTMLButtonElement,
  PartProps<'button', FacetValue>
>(function FacetListExclude(props, ref) {
  const { state: list } = useFacetList();
  const state = useFacetItem();
  const messages = useMessages();
  return usePart('facet-list-exclude', 'button', props, ref, {
    state,
    data: optionData(state),
    props: {
      type: 'button',
      'aria-label': messages.excludeValue(state.label),
      'aria-pressed': state.excluded,
      onClick: () => list.exclude(state.value),
      children: messages.exclude,
    },
  });
});
