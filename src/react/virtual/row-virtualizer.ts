import {
  elementScroll,
  measureElement,
  observeElementRect,
  Virtualizer,
} from '@tanstack/react-virtual';
import { flushSync } from 'react-dom';
import { FALLBACK_HEIGHT, type RowLayout, type RowLayoutOptions } from './row-layout.ts';
import { RowScroller } from './row-scroller.ts';
import { createRowWindow } from './row-window.ts';

const FALLBACK_RECT = { width: 0, height: FALLBACK_HEIGHT };

/** TanStack's virtualizer over a window of rows. Loaded on demand: it is a third of the package. */
export class RowVirtualizer {
  readonly scroller = new RowScroller();
  private readonly virtualizer: Virtualizer<HTMLElement, Element>;
  private isMeasuring = false;
  /** The first rows, until their frame. Measuring them at once would lay out a new page in the task that rendered it. */
  private unmeasured: Element[] | null = [];

  constructor(render: () => void) {
    this.virtualizer = new Virtualizer({
      count: 0,
      initialRect: FALLBACK_RECT,
      getScrollElement: () => null,
      estimateSize: () => 0,
      scrollToFn: elementScroll,
      observeElementOffset: this.scroller.observeOffset,
      observeElementRect: (instance, report) =>
        observeElementRect(instance, (rect) => report(rect.height ? rect : FALLBACK_RECT)),
      // A scroll must show its rows in the same frame, but React cannot flush while it commits.
      onChange: (_, isScrolling) =>
        isScrolling && !this.isMeasuring ? flushSync(render) : render(),
    });
    this.scroller.attach(this.virtualizer);
  }

  /** As of the last scroll event, so asking costs no layout. */
  get isScrolled(): boolean {
    return Boolean(this.virtualizer.scrollOffset);
  }

  /** Returns the function that unmounts. */
  mount(): () => void {
    return this.virtualizer._didMount();
  }

  /** To be called after every render. */
  commit({ total, rowSize, isFixed }: RowLayoutOptions): void {
    this.virtualizer._willUpdate();
    this.scroller.setRows(total, rowSize);
    // A size that was once measured wins over `estimateSize` for good.
    if (isFixed && this.virtualizer.itemSizeCache.size > 0) this.virtualizer.measure();
  }

  readonly measure = (row: Element | null): void => {
    if (!row || !this.unmeasured) this.measureNow(row);
    else if (this.unmeasured.push(row) === 1) requestAnimationFrame(() => this.measureFirstRows());
  };

  private measureFirstRows(): void {
    const rows = this.unmeasured!.filter((row) => row.isConnected);
    this.unmeasured = null;
    flushSync(() => rows.forEach((row) => this.measureNow(row)));
  }

  private measureNow(row: Element | null): void {
    this.isMeasuring = true;
    try {
      this.virtualizer.measureElement(row);
    } finally {
      this.isMeasuring = false;
    }
  }

  layOut(element: HTMLElement | null, options: RowLayoutOptions): RowLayout {
    const { total, rowSize, overscan, keptRow } = options;
    const { virtualizer, scroller } = this;
    const { count } = createRowWindow(total, rowSize);
    virtualizer.setOptions({
      ...virtualizer.options,
      ...scroller.slots(count, rowSize),
      overscan,
      getScrollElement: () => element,
      // The user may have scrolled before this code arrived.
      initialOffset: () => element?.scrollTop ?? 0,
      getItemKey: scroller.rowAt,
      estimateSize: () => rowSize,
      measureElement: (row, entry, instance) => measureElement(row, entry, instance) || rowSize,
    });
    const offset = virtualizer.scrollOffset ?? element?.scrollTop ?? 0;
    const keptSlot = (keptRow ?? 0) - scroller.base;
    if (scroller.reachOffset(offset, rowSize) || scroller.reachSlot(keptSlot)) {
      return this.layOut(element, options);
    }
    const totalSize = scroller.steadyHeight(
      virtualizer.getTotalSize(),
      virtualizer.scrollOffset ?? 0,
      virtualizer.scrollRect?.height ?? 0,
    );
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
    return { rows, first: near[0]?.index ?? 0, last: near.at(-1)?.index ?? 0, totalSize };
  }
}
