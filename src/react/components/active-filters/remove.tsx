import { forwardRef } from 'react';
import { useMessages } from '../../display/use-messages.ts';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import type { ActiveChoice } from '../../display/active-choices.ts';
import { useChoice } from './context.ts';

export const ActiveFiltersRemove = /* @__PURE__ */ forwardRef<
  HTMLButtonElement,
  PartProps<'button', ActiveChoice>
>(function ActiveFiltersRemove(props, ref) {
  const state = useChoice();
  const messages = useMessages();
  return usePart('active-filters-remove', 'button', props, ref, {
    state,
    props: {
      type: 'button',
      'aria-label': messages.removeChoice(state.label),
      onClick: state.remove,
      children: '×',
    },
  });
});
