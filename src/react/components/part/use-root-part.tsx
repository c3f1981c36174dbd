import type { ReactElement, Ref } from 'react';
import type { AnswerStatus, StaleTest } from '../../answers/use-answers.ts';
import { useTracked } from '../../answers/use-tracked.ts';
import type { AnyProps } from './merge-props.ts';
import type { Tag } from './types.ts';
import { usePart, type PartOptions } from './use-part.ts';

interface RootOptions<T extends Tag> extends PartOptions<T> {
  state: AnswerStatus;
  isStaleIn: StaleTest;
}

type PartArguments = [string, Tag, object, Ref<Element>, RootOptions<Tag>];

/**
 * A component's outermost part, with the `data-*` attributes of its status. Staleness flips twice
 * for each change of state, so the element follows it alone and its content does not render.
 */
export function useRootPart<T extends Tag>(
  name: string,
  tag: T,
  userProps: object,
  userRef: Ref<Element>,
  options: RootOptions<T>,
): ReactElement {
  const { state } = options;
  const { children } = userProps as AnyProps;
  const props =
    typeof children === 'function' ? { ...userProps, children: children(state) } : userProps;
  const data = { loading: state.isLoading, error: state.error !== null, ...options.data };
  const part = [name, tag, props, userRef, { ...options, data }] as PartArguments;
  // Behind a function, because React's profiling reads props deeply and would follow all the state.
  return <RootElement getPart={() => part} />;
}

function RootElement({ getPart }: { getPart: () => PartArguments }) {
  const [name, tag, props, ref, options] = getPart();
  const { stale } = useTracked((snapshot) => ({ stale: options.isStaleIn(snapshot) }));
  return usePart(name, tag, props, ref, { ...options, data: { ...options.data, stale } });
}
