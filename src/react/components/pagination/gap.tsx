import { forwardRef } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { usePaginationState, useSlot, type PaginationState } from './context.ts';

export const PaginationGap = /* @__PURE__ */ forwardRef<
  HTMLSpanElement,
  PartProps<'span', PaginationState>
>(function PaginationGap(props, ref) {
  const { page } = useSlot();
  const state = usePaginationState();
  return usePart('pagination-gap', 'span', props, ref, {
    state,
    when: page === null,
    props: { 'aria-hidden': true, children: '…' },
  });
});
