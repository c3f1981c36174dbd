import { useCallback, useRef, useState } from 'react';
import type { CSSProperties, FocusEvent, KeyboardEvent } from 'react';
import { LyraError } from '../../contract/error.ts';
import type { PlainQuery } from '../../contract/plain.ts';
import type { TextMatch } from '../../contract/query.ts';
import { share } from '../../state/by-value.ts';
import type { RegisteredItem } from '../provider/register.ts';
import { useCommitEffect } from '../provider/use-commit-effect.ts';
import { createRowKeeper } from './stable-rows.ts';
import type { Answered, AnswerStatus } from './use-answers.ts';
import { useFocusFallback } from './use-focus-fallback.ts';
import { FIRST_PAGE, pagesNear, useResultPages } from './use-result-pages.ts';
import { useRowLayout } from './use-row-layout.ts';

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

/** A row near the viewport. */
export interface VirtualRow<Item = RegisteredItem> {
  /** A React key. Where records have ids, it changes when another record takes the place. */
  key: string;
  /** Its place among all matches, from 0. */
  index: number;
  /** The record, or `undefined` while its page is on its way. */
  item: Item | undefined;
  /** With a search: how the record matched. */
  match: TextMatch | undefined;
  /** Spread these on the row's element. */
  props: {
    ref: ((element: Element | null) => void) | undefined;
    role: 'listitem' | 'row';
    'aria-posinset'?: number;
    'aria-setsize'?: number;
    'aria-rowindex'?: number;
    'data-index': number;
    style: CSSProperties;
    onFocus: () => void;
  };
}

/** What `useVirtualResults` returns. */
export interface UseVirtualResultsResult<Item = RegisteredItem> extends AnswerStatus {
  /** The rows near the viewport, and the one that last had the focus, in order. */
  rows: VirtualRow<Item>[];
  /** The number of matches. */
  total: number;
  /** Spread these on the element that scrolls, and give it a height. */
  scrollProps: {
    ref: (element: HTMLElement | null) => void;
    role: 'list' | 'group' | 'table';
    'aria-rowcount'?: number;
    tabIndex: number;
    style: CSSProperties;
    onKeyDown: (event: KeyboardEvent) => void;
    onFocus: (event: FocusEvent<HTMLElement>) => void;
    onBlur: () => void;
  };
  /** Spread these on the element inside it that holds the rows. */
  contentProps: { role?: 'rowgroup'; style: CSSProperties };
  /** Brings a row to the `start` (by default), `center` or `end` of the viewport. */
  scrollToIndex: (index: number, options?: { align?: 'start' | 'center' | 'end' }) => void;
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
  const rowSize = checkedSize(itemSize ?? estimateSize);
  const [wanted, setWanted] = useState(FIRST_PAGE);
  const { shown, rowAt, isStaleIn } = useResultPages(query, wanted);
  const { resultKey, total, idField } = shown;
  const [keepUnchanged] = useState(createRowKeeper<Item>);
  const [focused, setFocused] = useState<{ resultKey: string | null; row: number } | null>(null);
  const keptRow = focused?.resultKey === resultKey ? focused.row : null;
  const layout = useRowLayout({ total, rowSize, overscan, keptRow });
  const { first, last, scroller, scrollToRow } = layout;

  const focusHandlers = useFocusFallback();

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

  const rows = layout.rows.map(({ index, start, size }): VirtualRow<Item> => {
    const { item, match } = rowAt(index);
    const isMeasured = item !== undefined && itemSize === undefined;
    return {
      key: JSON.stringify([index, item && (idField ? item[idField] : true)]),
      index,
      item: item as Item | undefined,
      match,
      props: {
        ref: isMeasured ? layout.measureRef : undefined,
        ...(table
          ? { role: 'row', 'aria-rowindex': index + 2 }
          : { role: 'listitem', 'aria-posinset': index + 1, 'aria-setsize': total }),
        'data-index': index,
        style: {
          position: 'absolute',
          top: start,
          insetInline: 0,
          boxSizing: 'border-box',
          height: isMeasured ? undefined : size,
        },
        onFocus: () =>
          setFocused((previous) => share(previous, { resultKey: scrolledKey.current, row: index })),
      },
    };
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

function checkedSize(size: number): number {
  if (Number.isFinite(size) && size > 0) return size;
  throw new LyraError(
    'INVALID_ARGUMENT',
    `A row cannot have the height ${String(size)}. Pass a number above 0, in pixels, as estimateSize or itemSize.`,
  );
}
