import {
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
  type Ref,
  type SyntheticEvent,
} from 'react';
import type { Scalar } from '../../../contract/filter.ts';
import { valueKey } from '../../../state/by-value.ts';
import type { FacetValue } from '../../display/facet-values.ts';
import { useCommitEffect } from '../../provider/use-commit-effect.ts';
import { useRowLayout } from '../../virtual/use-row-layout.ts';
import { usePart } from '../part/use-part.ts';
import { FacetRowContext, useFacetList } from './context.ts';

interface VirtualItemsProps {
  userProps: object;
  userRef: Ref<HTMLUListElement>;
  renderValue: (value: FacetValue) => ReactNode;
}

const ESTIMATED_HEIGHT = 28;

const SCROLL_STYLE = {
  display: 'block',
  maxHeight: 'var(--lyra-list-height, 20rem)',
  overflowY: 'auto',
  overflowAnchor: 'none',
} as const;

// Gaps stand for the rows left out, so that the others stay in the flow whatever their markup.
function gap(key: string, height: number) {
  return <li key={key} aria-hidden style={{ display: 'block', height, margin: 0, padding: 0 }} />;
}

/** A long list's `Items`: only the values near the viewport, and the one that has the focus. */
export function VirtualItems({ userProps, userRef, renderValue }: VirtualItemsProps) {
  'use no memo';
  const { state } = useFacetList();
  const { values, search } = state;
  const total = values.length;
  const [focused, setFocused] = useState<Scalar>();
  const keptRow = useMemo(() => {
    const index = focused === undefined ? -1 : values.findIndex(({ value }) => value === focused);
    return index < 0 ? null : index;
  }, [values, focused]);
  const layout = useRowLayout({ total, rowSize: ESTIMATED_HEIGHT, overscan: 8, keptRow });
  const { scroller, measureRef } = layout;

  const searched = useRef(search);
  useCommitEffect(() => {
    if (searched.current !== search) scroller?.scrollToTop();
    searched.current = search;
  }, [scroller, search]);

  const owedFocus = useRef<{ list: Element; index: number } | null>(null);
  useCommitEffect(() => {
    const { list, index } = owedFocus.current ?? {};
    const input = list?.querySelector<HTMLElement>(`[data-index="${index}"] input`);
    // A scroll may commit before the row is there.
    if (!input) return;
    owedFocus.current = null;
    input.focus({ preventScroll: true });
  });

  function onFocus({ target }: SyntheticEvent) {
    const index = (target as Element).closest('[data-index]')?.getAttribute('data-index');
    if (index) setFocused(values[Number(index)]?.value);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Home' && event.key !== 'End') return;
    event.preventDefault();
    const index = event.key === 'Home' ? 0 : total - 1;
    owedFocus.current = index === keptRow ? null : { list: event.currentTarget, index };
    setFocused(values[index]!.value);
    layout.scrollToRow(index, index === 0 ? 'start' : 'end');
  }

  const children: ReactNode[] = [];
  let end = 0;
  for (const { index, start, size } of layout.rows) {
    const value = values[index]!;
    if (start - end >= 1) children.push(gap(`gap ${children.length}`, start - end));
    end = Math.max(start, end) + size;
    children.push(
      <FacetRowContext.Provider key={valueKey(value.value)} value={{ index, total, measureRef }}>
        {renderValue(value)}
      </FacetRowContext.Provider>,
    );
  }
  children.push(gap('last gap', Math.max(0, layout.totalSize - end)));

  if (layout.error) throw layout.error;
  return usePart('facet-list-items', 'ul', userProps, userRef, {
    state,
    ref: layout.scrollRef,
    data: { virtualized: true },
    props: { style: SCROLL_STYLE, onFocus, onKeyDown, children },
  });
}
