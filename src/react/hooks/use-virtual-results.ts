import {
  useCallback,
  useRef,
  useState,
  type CSSProperties,
  type FocusEvent,
  type KeyboardEvent,
} from 'react';
import type { PlainQuery } from '../../contract/plain.ts';
import { share } from '../../state/by-value.ts';
import type { Answered, AnswerStatus } from '../answers/use-answers.ts';
import { useFocusRescue } from '../focus/use-focus-rescue.ts';
import type { RegisteredItem } from '../provider/register.ts';
import { useCommitEffect } from '../provider/use-commit-effect.ts';
import { checkedRowSize } from '../virtual/row-layout.ts';
import { FIRST_PAGE, pagesNear, useResultPages } from '../virtual/use-result-pages.ts';
import { useRowLayout } from '../virtual/use-row-layout.ts';
import { createRowKeeper, toVirtualRows, type VirtualRow } from '../virtual/virtual-rows.ts';

/** Options of `useVirtualResults`. */
export interface UseVirtualResultsOptions {
  /** ANDed with the user's choices. Its own `sort` wins. */
  query?: Omit<PlainQuery, 'limit' | 'offset' | 'includeFacetCounts'>;
  /** A row's height in pixels until it has been measured. @default 40 */
  estimateSize?: number;
  /** Gives every row this height in pixels, and measures none. */
  itemSize?: number;
  /** How many rows to render beyond each edge of the viewport. @default 5 */
  overscan?: number;
  /** Gives the roles of a table with one header row, in place of a list's. @default false */
  table?: boolean;
}

/** What `useVirtualResults` returns. */
export interface UseVirtualResultsResult<Item = RegisteredItem> extends AnswerStatus {
  /** The rows near the viewport, and the one that last had the focus, in order. */
  rows: VirtualRow<Item>[];
  /** The number of matches. */
  total: number;
  /** Spread these on the element that scrolls, and give it a height. */
  scrollProps: {
    /** Lets the hook follow the scrolling. */
    ref: (element: HTMLElement | null) => void;
    /** `group` while a list has no rows. */
    role: 'list' | 'group' | 'table';
    /** With `table`: the matches and the header row. */
    'aria-rowcount'?: number;
    /** Lets the keyboard reach it. */
    tabIndex: number;
    /** Makes it scroll. Add a height to it. */
    style: CSSProperties;
    /** Home and End go to the first and last row. */
    onKeyDown: (event: KeyboardEvent) => void;
    /** With `onBlur`, keeps the focus in the list when the focused row goes. */
    onFocus: (event: FocusEvent<HTMLElement>) => void;
    /** Goes with `onFocus`. */
    onBlur: () => void;
  };
  /** Spread these on the element inside it that holds the rows. */
  contentProps: {
    /** With `table`. */
    role?: 'rowgroup';
    /** Makes it as tall as the scroll range. */
    style: CSSProperties;
  };
  /** Brings a row to the `start` (by default), `center` or `end` of the viewport. */
  scrollToIndex: (
    index: number,
    options?: {
      /** Where the row comes to lie. @default 'start' */
      align?: 'start' | 'center' | 'end';
    },
  ) => void;
}

const SCROLL_STYLE = { overflowY: 'auto', overflowAnchor: 'none' } as const;

/** The matches as a virtual list. Only the pages near the viewport are fetched and kept. */
export function useVirtualResults<Item = RegisteredItem>(
  options: UseVirtualResultsOptions = {},
): UseVirtualResultsResult<Item> {
  return useVirtualAnswers<Item>(options).result;
}

export function useVirtualAnswers<Item = RegisteredItem>(
  options: UseVirtualResultsOptions,
): Answered<UseVirtualResultsResult<Item>> {
  const { query = {}, estimateSize = 40, itemSize, overscan = 5, table = false } = options;
  const rowSize = checkedRowSize(itemSize ?? estimateSize);
  const [wanted, setWanted] = useState(FIRST_PAGE);
  const { shown, rowAt, isStaleIn } = useResultPages(query, wanted);
  const { resultKey, total, idField } = shown;
  const [keepUnchanged] = useState(createRowKeeper<Item>);
  const [focused, setFocused] = useState<{ resultKey: string | null; row: number } | null>(null);
  const keptRow = focused?.resultKey === resultKey ? focused.row : null;
  const layout = useRowLayout({
    total,
    rowSize,
    isFixed: itemSize !== undefined,
    overscan,
    keptRow,
  });
  const { first, last, scroller, scrollToRow } = layout;

  const focusHandlers = useFocusRescue();

  const scrolledKey = useRef(resultKey);
  const lastWanted = useRef(wanted);
  useCommitEffect(() => {
    const isNew = scrolledKey.current !== resultKey;
    scrolledKey.current = resultKey;
    if (isNew) scroller?.scrollToTop();
    const top = isNew ? 0 : first;
    const near = pagesNear(resultKey, top, top + last - first, total, keptRow);
    // Compared here: React would render once more to find that nothing has changed.
    if (share(lastWanted.current, near) !== lastWanted.current) setWanted(near);
    lastWanted.current = near;
  }, [scroller, resultKey, first, last, total, keptRow]);

  const scrollToIndex = useCallback<UseVirtualResultsResult['scrollToIndex']>(
    (index, { align = 'start' } = {}) => scrollToRow(index, align),
    [scrollToRow],
  );

  // The browser's own Home and End glide to where the end was before the rows were measured.
  function onKeyDown(event: KeyboardEvent) {
    if (event.target !== event.currentTarget) return;
    if (event.key === 'Home') scrollToIndex(0);
    else if (event.key === 'End') scrollToIndex(total - 1, { align: 'end' });
    else return;
    event.preventDefault();
  }

  const onRowFocus = (row: number) =>
    setFocused((previous) => share(previous, { resultKey: scrolledKey.current, row }));
  const measure = itemSize === undefined ? { ref: layout.measureRef } : null;
  const rows = toVirtualRows<Item>(layout.rows, {
    rowAt,
    idField,
    total,
    table,
    measure,
    onRowFocus,
  });

  const result: UseVirtualResultsResult<Item> = {
    isLoading: shown.isLoading,
    // A getter, so that it costs renders only where it is read.
    get isStale() {
      return shown.isStale;
    },
    error: shown.error ?? layout.error,
    warnings: shown.warnings,
    rows: keepUnchanged(rows),
    total,
    scrollToIndex,
    scrollProps: {
      ref: layout.scrollRef,
      // A list may hold only rows, and an empty one holds a message.
      role: total > 0 ? 'list' : 'group',
      ...(table && { role: 'table', 'aria-rowcount': total + 1 }),
      ...focusHandlers,
      tabIndex: 0,
      style: SCROLL_STYLE,
      onKeyDown,
    },
    contentProps: {
      ...(table && { role: 'rowgroup' }),
      style: { position: 'relative', flexShrink: 0, height: layout.totalSize },
    },
  };
  return { result, isStaleIn };
}
