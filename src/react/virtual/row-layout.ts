import { LyraError } from '../../contract/error.ts';
import { createRowWindow } from './row-window.ts';

export interface RowLayoutOptions {
  total: number;
  rowSize: number;
  /** Every row has `rowSize`, and none is measured. */
  isFixed?: boolean;
  overscan: number;
  /** A row that stays laid out wherever the list is scrolled. */
  keptRow: number | null;
}

/** Which rows are near the viewport, and where they lie. */
export interface RowLayout {
  rows: { index: number; start: number; size: number }[];
  first: number;
  last: number;
  totalSize: number;
}

/** Stands in where nothing has a height (a server, jsdom), so that the first rows still render. */
export const FALLBACK_HEIGHT = 480;

/** The first rows alone: what a server renders, and a browser until the virtualizer is there. */
export function firstRows({ total, rowSize, overscan }: RowLayoutOptions): RowLayout {
  const length = Math.min(total, Math.ceil(FALLBACK_HEIGHT / rowSize) + overscan);
  const rows = Array.from({ length }, (_, index) => ({
    index,
    start: index * rowSize,
    size: rowSize,
  }));
  const totalSize = createRowWindow(total, rowSize).count * rowSize;
  return { rows, first: 0, last: Math.max(0, length - 1), totalSize };
}

export function checkedRowSize(size: number): number {
  if (Number.isFinite(size) && size > 0) return size;
  throw new LyraError(
    'INVALID_ARGUMENT',
    `A row cannot have the height ${String(size)}. Pass a number above 0, in pixels, as estimateSize or itemSize.`,
  );
}
