import { forwardRef } from 'react';
import { useMessages } from '../../display/use-messages.ts';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import type { GroupState } from './family.ts';
import type { Expansion } from './use-expansion.ts';

interface Parent<State> {
  name: string;
  useGroup: () => { state: State };
}

export function createLabel<State extends GroupState>({ name, useGroup }: Parent<State>) {
  return forwardRef<HTMLLegendElement, PartProps<'legend', State>>(function Label(props, ref) {
    const { state } = useGroup();
    return usePart(`${name}-label`, 'legend', props, ref, {
      state,
      props: { children: state.label },
    });
  });
}

export function createClear<State extends GroupState>({ name, useGroup }: Parent<State>) {
  return forwardRef<HTMLButtonElement, PartProps<'button', State>>(function Clear(props, ref) {
    const { state } = useGroup();
    const messages = useMessages();
    return usePart(`${name}-clear`, 'button', props, ref, {
      state,
      when: state.isActive,
      props: {
        type: 'button',
        'aria-label': messages.clearField(state.label),
        onClick: () => state.clear(),
        children: messages.clear,
      },
    });
  });
}

export function createEmpty<State extends GroupState & { values: unknown[] }>({
  name,
  useGroup,
}: Parent<State>) {
  return forwardRef<HTMLDivElement, PartProps<'div', State>>(function Empty(props, ref) {
    const { state } = useGroup();
    const messages = useMessages();
    return usePart(`${name}-empty`, 'div', props, ref, {
      state,
      when: !state.isLoading && !state.error && state.values.length === 0,
      props: { children: messages.noValues },
    });
  });
}

export function createShowMore<State extends Expansion>({ name, useGroup }: Parent<State>) {
  return forwardRef<HTMLButtonElement, PartProps<'button', State>>(function ShowMore(props, ref) {
    const { state } = useGroup();
    const messages = useMessages();
    return usePart(`${name}-show-more`, 'button', props, ref, {
      state,
      when: state.hasMore || state.isExpanded,
      data: { expanded: !state.hasMore },
      props: {
        type: 'button',
        onClick: state.hasMore ? state.showMore : state.showLess,
        children: state.hasMore ? messages.showMore : messages.showLess,
      },
    });
  });
}
