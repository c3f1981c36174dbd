/**
 * A browser cannot scroll through millions of rows, and laying them all out on each new total would
 * cost a frame. So the scroll range holds a window of `count` rows, which begins at some row of the
 * result, its base. The base follows the scrollbar, which makes the bar span the whole result.
 */
export interface RowWindow {
  total: number;
  count: number;
}

const MAX_ROWS = 100_000;
// Half of what `scrollTop` holds exactly, which leaves room for rows taller than their estimate.
const MAX_HEIGHT = 4_000_000;
// At each end this share of the window maps one to one, so that a wheel never meets an early end.
const MARGIN = 0.02;

export function createRowWindow(total: number, rowSize: number): RowWindow {
  return { total, count: Math.min(total, MAX_ROWS, Math.ceil(MAX_HEIGHT / rowSize)) };
}

/** The base for a scrollbar that stands at this slot of the window. */
export function baseForSlot(window: RowWindow, slot: number): number {
  return baseAt(window, slot, window.count);
}

/** The base that puts this row of the result where the scrollbar should show it. */
export function baseForRow(window: RowWindow, row: number): number {
  return baseAt(window, row, window.total);
}

function baseAt({ total, count }: RowWindow, index: number, length: number): number {
  const margin = count * MARGIN;
  const share = (index - margin) / (length - 2 * margin) || 0;
  return Math.round(Math.min(Math.max(share, 0), 1) * (total - count));
}
