import { forwardRef } from 'react';
import { useMessages } from '../../display/use-messages.ts';
import { useStore } from '../../provider/context.ts';
import type { PartProps } from '../part/types.ts';
import { plainPart, usePart } from '../part/use-part.ts';
import { useResultList, type ResultListState } from './context.ts';

export const ResultListError = /* @__PURE__ */ forwardRef<
  HTMLDivElement,
  PartProps<'div', ResultListState>
>(function ResultListError(props, ref) {
  const state = useResultList();
  const messages = useMessages();
  const { retry } = useStore();
  const button = plainPart('result-list-retry', 'button', {
    props: { type: 'button', onClick: retry, children: messages.retry },
  });
  return usePart('result-list-error', 'div', props, ref, {
    state,
    when: state.error !== null && state.total === 0,
    props: {
      role: 'alert',
      children: (
        <>
          {messages.failed} {button}
        </>
      ),
    },
  });
});
