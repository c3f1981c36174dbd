import { forwardRef } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import type { ActiveChoice } from '../../display/active-choices.ts';
import { useChoice } from './context.ts';

export const ActiveFiltersLabel = /* @__PURE__ */ forwardRef<
  HTMLSpanElement,
  PartProps<'span', ActiveChoice>
>(function ActiveFiltersLabel(props, ref) {
  const state = useChoice();
  return usePart('active-filters-label', 'span', props, ref, {
    state,
    props: { children: state.label },
  });
});
