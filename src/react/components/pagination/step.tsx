import { forwardRef, type Ref } from 'react';
import { useMessages } from '../../display/use-messages.ts';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { usePaginationState, type PaginationStepState } from './context.ts';

type StepProps = PartProps<'button', PaginationStepState>;

function useStep(way: 'previous' | 'next', props: StepProps, ref: Ref<HTMLButtonElement>) {
  const pagination = usePaginationState();
  const messages = useMessages();
  const disabled = way === 'next' ? !pagination.hasNext : !pagination.hasPrevious;
  const page = pagination.page + (disabled ? 0 : way === 'next' ? 1 : -1);
  return usePart(`pagination-${way}`, 'button', props, ref, {
    state: { page, isDisabled: disabled },
    data: { disabled },
    props: {
      type: 'button',
      'aria-label': messages[`${way}Page`],
      // A `disabled` button would drop the focus on reaching the end.
      'aria-disabled': disabled || undefined,
      onClick: disabled ? undefined : () => pagination.setPage(page),
      children: messages[way],
    },
  });
}

export const PaginationPrevious = /* @__PURE__ */ forwardRef<HTMLButtonElement, StepProps>(
  function PaginationPrevious(props, ref) {
    return useStep('previous', props, ref);
  },
);

export const PaginationNext = /* @__PURE__ */ forwardRef<HTMLButtonElement, StepProps>(
  function PaginationNext(props, ref) {
    return useStep('next', props, ref);
  },
);
