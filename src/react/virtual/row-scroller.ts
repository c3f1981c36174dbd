import { observeElementOffset, type Virtualizer } from '@tanstack/react-virtual';
import { baseForRow, baseForSlot, createRowWindow, type RowWindow } from './row-window.ts';

type ElementVirtualizer = Virtualizer<HTMLElement, Element>;

/** How many slots past the last one in use are always laid out. */
const SLOTS_AHEAD = 200;

/** Moves a `RowWindow` under a virtualizer, which sees slots of the window and keys them by row. */
export class RowScroller {
  private virtualizer!: ElementVirtualizer;
  private window: RowWindow = { total: 0, count: 0 };
  private rowSize = 0;
  private height = 0;
  /** Laying out costs time for each slot, so those from here on are one gap until they are near. */
  private reach = 2 * SLOTS_AHEAD;
  /** The row in a slot. A new function tells the virtualizer to lay the slots out again. */
  rowAt = (slot: number) => slot;
  /** Set while a scroll of our own is under way, which is not to be taken for the user's. */
  private command: object | null = null;

  get base(): number {
    return this.rowAt(0);
  }

  attach(virtualizer: ElementVirtualizer) {
    this.virtualizer = virtualizer;
    virtualizer.indexFromElement = (row) => Number(row.getAttribute('data-index')) - this.base;
  }

  setRows(total: number, rowSize: number) {
    const isResized = this.rowSize !== 0 && this.rowSize !== rowSize;
    this.rowSize = rowSize;
    this.window = createRowWindow(total, rowSize);
    const base = Math.min(this.base, total - this.window.count);
    if (isResized || base !== this.base) this.layOutAgain(base);
  }

  /** The virtualizer's options for a window of this many slots. */
  slots(count: number, rowSize: number): { count: number; paddingEnd: number } {
    const laidOut = Math.min(count, this.reach);
    return { count: laidOut, paddingEnd: (count - laidOut) * rowSize };
  }

  /** Lays out the slots of a viewport at this offset. Returns whether more were needed. */
  reachOffset(offset: number, rowSize = this.rowSize): boolean {
    const end = offset + (this.virtualizer.scrollRect?.height ?? 0);
    const last = this.virtualizer.getVirtualItemForOffset(end);
    return !!last && this.reachSlot(last.index + Math.ceil((end - last.start) / rowSize));
  }

  /**
   * The height to draw. Chromium drops a move of the scrollbar's thumb whenever the height has just
   * changed, so far from both ends the small changes that measuring brings are held back.
   */
  steadyHeight(size: number, offset: number, viewport: number): number {
    const isInside = offset > 0 && offset + 3 * viewport < Math.min(size, this.height);
    if (!isInside || Math.abs(size - this.height) > size / 20) this.height = size;
    return this.height;
  }

  /** Wheel and keys move pixel for pixel. Only a leap, as of the scrollbar, moves the window. */
  observeOffset: ElementVirtualizer['options']['observeElementOffset'] = (virtualizer, report) =>
    observeElementOffset(virtualizer, (offset, isScrolling) => {
      const distance = Math.abs(offset - (virtualizer.scrollOffset ?? 0));
      const viewport = virtualizer.scrollRect?.height ?? 0;
      // More than a Page key moves, and than a quarter of one pixel of the scrollbar does.
      const isLeap = distance > Math.max(2 * viewport, this.height / viewport / 4);
      this.reachOffset(offset);
      if (isLeap && !this.command) {
        const slot = virtualizer.getVirtualItemForOffset(offset)?.index ?? 0;
        this.setBase(baseForSlot(this.window, slot));
      }
      report(offset, isScrolling);
      if (!isScrolling && !this.command) this.realign(offset);
    });

  scrollToRow(index: number, align: 'start' | 'center' | 'end') {
    const { virtualizer } = this;
    if (!this.window.total) return;
    const row = Math.min(Math.max(Math.floor(index) || 0, 0), this.window.total - 1);
    const drawn = Math.ceil(this.height);
    const command = (this.command = {});
    const onSettled = () => {
      if (this.command === command) this.command = null;
    };
    this.setBase(baseForRow(this.window, row));
    this.reachSlot(row - this.base);
    // A header inside the element that scrolls pushes every row down by its height.
    const scrollPaddingEnd = Math.max((virtualizer.scrollElement?.scrollHeight ?? 0) - drawn, 0);
    virtualizer.setOptions({ ...virtualizer.options, scrollPaddingEnd });
    virtualizer.scrollToIndex(row - this.base, { align, onSettled });
  }

  scrollToTop() {
    const { virtualizer } = this;
    if (!this.base && !virtualizer.scrollOffset) return;
    this.setBase(0);
    // Cancels a scroll that is still on its way to a row.
    virtualizer.scrollToOffset(0);
    this.reach = 2 * SLOTS_AHEAD;
    moveTo(virtualizer, 0);
  }

  /** Lays out the slots up to this one. Returns whether more were needed. */
  reachSlot(slot: number): boolean {
    if (slot + SLOTS_AHEAD <= this.reach) return false;
    const { virtualizer } = this;
    this.reach = 2 * (slot + SLOTS_AHEAD);
    virtualizer.setOptions({
      ...virtualizer.options,
      ...this.slots(this.window.count, this.rowSize),
    });
    virtualizer.getTotalSize();
    return true;
  }

  private layOutAgain(base: number) {
    const { virtualizer } = this;
    this.rowAt = (slot) => slot + base;
    virtualizer.setOptions({ ...virtualizer.options, getItemKey: this.rowAt });
    virtualizer.options.onChange(virtualizer, false);
  }

  private setBase(base: number) {
    if (base !== this.base) this.layOutAgain(base);
  }

  /** At rest, shifts window and scrollbar against each other, so that no row on screen moves. */
  private realign(offset: number) {
    const { virtualizer } = this;
    const top = virtualizer.getVirtualItemForOffset(offset);
    if (!top) return;
    const row = this.rowAt(top.index);
    const base = baseForRow(this.window, row);
    if (base === this.base) return;
    this.setBase(base);
    this.reachSlot(row - base);
    virtualizer.getTotalSize();
    moveTo(virtualizer, virtualizer.measurementsCache[row - base]!.start + offset - top.start);
  }
}

function moveTo(virtualizer: ElementVirtualizer, offset: number) {
  virtualizer.scrollOffset = offset;
  if (virtualizer.scrollElement) virtualizer.scrollElement.scrollTop = offset;
  virtualizer.options.onChange(virtualizer, false);
}
