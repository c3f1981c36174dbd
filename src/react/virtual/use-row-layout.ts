import { useCallback, useRef, useState } from 'react';
import { useCommitEffect } from '../provider/use-commit-effect.ts';
import { firstRows, type RowLayoutOptions } from './row-layout.ts';
import type { RowScroller } from './row-scroller.ts';
import { useRowVirtualizer } from './use-row-virtualizer.ts';

/** Which rows are near the viewport, and where they lie. It knows nothing of their data. */
export function useRowLayout(options: RowLayoutOptions) {
  'use no memo';
  const [element, setElement] = useState<HTMLElement | null>(null);
  const { virtualizer, error } = useRowVirtualizer();
  const layout = virtualizer?.layOut(element, options) ?? firstRows(options);
  useCommitEffect(() => virtualizer?.mount(), [virtualizer]);
  useCommitEffect(() => virtualizer?.commit(options));

  const { totalSize } = layout;
  const previous = useRef<{ element: HTMLElement; size: number } | null>(null);
  const knownToScroll = useRef<HTMLElement | null>(null);
  useCommitEffect(() => {
    if (!element || !virtualizer) return;
    const before = previous.current;
    previous.current = { element, size: totalSize };
    const check = () => {
      keepUsable(element, before?.size ?? 0, totalSize);
      const { clientHeight } = element;
      if (clientHeight > 0 && clientHeight < totalSize) knownToScroll.current = element;
    };
    // Reading the element forces a layout of the page, which most new totals can do without.
    if (before?.element !== element || virtualizer.isScrolled) check();
    // The first rows can wait for their frame, before the virtualizer hears of the new height.
    else if (before.size === 0) requestAnimationFrame(check);
    else if (knownToScroll.current !== element) check();
  }, [element, virtualizer, totalSize]);

  const owedScroll = useRef<Parameters<RowScroller['scrollToRow']> | null>(null);
  const scrollToRow = useCallback<RowScroller['scrollToRow']>(
    (...target) => {
      owedScroll.current = virtualizer ? null : target;
      virtualizer?.scroller.scrollToRow(...target);
    },
    [virtualizer],
  );
  useCommitEffect(() => {
    if (owedScroll.current) scrollToRow(...owedScroll.current);
  }, [scrollToRow]);

  return {
    ...layout,
    scrollToRow,
    error,
    scroller: virtualizer?.scroller,
    scrollRef: setElement,
    measureRef: virtualizer?.measure,
  };
}

function keepUsable(element: HTMLElement, previousSize: number, size: number) {
  const { scrollTop, clientHeight } = element;
  // A list that was given no height grows with its rows, and would then render them all.
  if (clientHeight >= size && size > 4 * innerHeight) element.style.maxHeight = '100vh';
  // At the end, rows that turn out taller than their estimate must not push the last one away.
  const wasAtEnd =
    previousSize > 0 && scrollTop > 0 && scrollTop + clientHeight >= previousSize - 1;
  if (wasAtEnd && size > previousSize) element.scrollTop = element.scrollHeight;
}
