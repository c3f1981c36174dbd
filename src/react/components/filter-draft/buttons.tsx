import { forwardRef } from 'react';
import { useDisplay } from '../../provider/context.ts';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { useFilterDraft, type FilterDraftState } from './context.ts';

type ButtonProps = PartProps<'button', FilterDraftState>;

export const FilterDraftApply = /* @__PURE__ */ forwardRef<HTMLButtonElement, ButtonProps>(
  function FilterDraftApply(props, ref) {
    const state = useFilterDraft();
    const { messages, formatCount } = useDisplay();
    const { total } = state;
    const isCounted = !state.isLoading && !state.error;
    return usePart('filter-draft-apply', 'button', props, ref, {
      state,
      data: { dirty: state.isDirty, empty: isCounted && total === 0 },
      props: {
        type: 'button',
        onClick: () => state.apply(),
        children: isCounted ? messages.showResults(formatCount(total), total) : messages.apply,
      },
    });
  },
);

export const FilterDraftReset = /* @__PURE__ */ forwardRef<HTMLButtonElement, ButtonProps>(
  function FilterDraftReset(props, ref) {
    const state = useFilterDraft();
    const { messages } = useDisplay();
    return usePart('filter-draft-reset', 'button', props, ref, {
      state,
      data: { disabled: !state.isDirty },
      props: {
        type: 'button',
        // Not `disabled`, which would drop the focus right after a press.
        'aria-disabled': !state.isDirty || undefined,
        onClick: () => state.reset(),
        children: messages.reset,
      },
    });
  },
);

export const FilterDraftCancel = /* @__PURE__ */ forwardRef<HTMLButtonElement, ButtonProps>(
  function FilterDraftCancel(props, ref) {
    const state = useFilterDraft();
    const { messages } = useDisplay();
    return usePart('filter-draft-cancel', 'button', props, ref, {
      state,
      props: { type: 'button', onClick: () => state.cancel(), children: messages.cancel },
    });
  },
);
