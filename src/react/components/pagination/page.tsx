import { forwardRef } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { useDisplay } from '../../provider/context.ts';
import { usePaginationState, useSlot, type PaginationPageState } from './context.ts';

export const PaginationPage = /* @__PURE__ */ forwardRef<
  HTMLButtonElement,
  PartProps<'button', PaginationPageState>
>(function PaginationPage(props, ref) {
  const slot = useSlot();
  const { page: current, setPage } = usePaginationState();
  const { messages, formatCount } = useDisplay();
  const page = slot.page ?? 0;
  const isCurrent = page === current;
  return usePart('pagination-page', 'button', props, ref, {
    state: { page, isCurrent },
    when: slot.page !== null,
    data: { current: isCurrent },
    props: {
      type: 'button',
      'aria-label': messages.page(formatCount(page)),
      'aria-current': isCurrent ? 'page' : undefined,
      onClick: () => setPage(page),
      children: formatCount(page),
    },
  });
});
