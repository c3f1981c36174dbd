import { measureElement, observeElementRect, useVirtualizer } from '@tanstack/react-virtual';
import { useRef, useState } from 'react';
import { useCommitEffect } from '../provider/use-commit-effect.ts';
import { RowScroller } from './row-scroller.ts';
import { createRowWindow } from './row-window.ts';

interface RowLayoutOptions {
  total: number;
  rowSize: number;
  overscan: number;
  /** A row that stays laid out wherever the list is scrolled. */
  keptRow: number | null;
}

// Stands in where nothing has a height (jsdom, a hidden tab), so that the first rows still render.
const FALLBACK_RECT = { width: 0, height: 480 };

/** Which rows are near the viewport, and where they lie. It knows nothing of their data. */
export function useRowLayout({ total, rowSize, overscan, keptRow }: RowLayoutOptions) {
  'use no memo';
  const [element, setElement] = useState<HTMLElement | null>(null);
  const [scroller] = useState(() => new RowScroller());
  const rowWindow = createRowWindow(total, rowSize);

  // oxlint-disable-next-line react/incompatible-library -- only plain values leave this hook
  const virtualizer = useVirtualizer<HTMLElement, Element>({
    count: rowWindow.count,
    overscan,
    initialRect: FALLBACK_RECT,
    getScrollElement: () => element,
    getItemKey: scroller.rowAt,
    estimateSize: () => rowSize,
    measureElement: (row, entry, instance) => measureElement(row, entry, instance) || rowSize,
    observeElementOffset: scroller.observeOffset,
    observeElementRect: (instance, report) =>
      observeElementRect(instance, (rect) => report(rect.height ? rect : FALLBACK_RECT)),
  });

  useCommitEffect(() => scroller.attach(virtualizer), [scroller, virtualizer]);
  useCommitEffect(() => scroller.setRows(total, rowSize), [scroller, total, rowSize]);

  const totalSize = scroller.steadyHeight(
    virtualizer.getTotalSize(),
    virtualizer.scrollOffset ?? 0,
    virtualizer.scrollRect?.height ?? 0,
  );
  const previousSize = useRef(0);
  useCommitEffect(() => {
    if (element) keepUsable(element, previousSize.current, totalSize);
    previousSize.current = totalSize;
  }, [element, totalSize]);

  const near = virtualizer
    .getVirtualItems()
    .map(({ index, start, size }) => ({ index: scroller.rowAt(index), start, size }))
    .filter(({ index }) => index < total);
  const rows = [...near];
  if (keptRow !== null && keptRow < total && !near.some(({ index }) => index === keptRow)) {
    // Outside the window, it waits above the top, where nobody can scroll.
    const { start = -1e5, size = rowSize } =
      virtualizer.measurementsCache[keptRow - scroller.base] ?? {};
    rows.push({ index: keptRow, start, size });
    rows.sort((a, b) => a.index - b.index);
  }

  return {
    rows,
    first: near[0]?.index ?? 0,
    last: near.at(-1)?.index ?? 0,
    totalSize,
    scroller,
    scrollRef: setElement,
    measureRef: virtualizer.measureElement,
  };
}

function keepUsable(element: HTMLElement, previousSize: number, size: number) {
  const { scrollTop, clientHeight } = element;
  // A list that was given no height grows with its rows, and would then render them all.
  if (clientHeight >= size && size > 4 * innerHeight) element.style.maxHeight = '100vh';
  // At the end, rows that turn out taller than their estimate must not push the last one away.
  const wasAtEnd = scrollTop > 0 && scrollTop + clientHeight >= previousSize - 1;
  if (wasAtEnd && size > previousSize) element.scrollTop = element.scrollHeight;
}
