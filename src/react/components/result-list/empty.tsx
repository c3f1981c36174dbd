import { forwardRef } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { useMessages } from '../../display/use-messages.ts';
import { useResultList, type ResultListState } from './context.ts';

export const ResultListEmpty = /* @__PURE__ */ forwardRef<
  HTMLDivElement,
  PartProps<'div', ResultListState>
>(function ResultListEmpty(props, ref) {
  const state = useResultList();
  const messages = useMessages();
  return usePart('result-list-empty', 'div', props, ref, {
    state,
    when: !state.isLoading && !state.error && state.total === 0,
    props: { children: messages.noResults },
  });
});
