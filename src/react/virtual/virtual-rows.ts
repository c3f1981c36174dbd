import type { CSSProperties } from 'react';
import type { TextMatch } from '../../contract/query.ts';
import { share } from '../../state/by-value.ts';
import type { RegisteredItem } from '../provider/register.ts';
import type { RowLayout } from './row-layout.ts';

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
    /** Measures the row. `undefined` with `itemSize`, and until the record is there. */
    ref: ((element: Element | null) => void) | undefined;
    /** `row` with `table`. */
    role: 'listitem' | 'row';
    /** In a list: its place, from 1. */
    'aria-posinset'?: number;
    /** In a list: the number of matches. */
    'aria-setsize'?: number;
    /** With `table`: its place, where the header row is 1. */
    'aria-rowindex'?: number;
    /** Tells which row was measured. */
    'data-index': number;
    /** Puts the row in its place. */
    style: CSSProperties;
    /** Keeps the row mounted wherever the list is scrolled. */
    onFocus: () => void;
  };
}

interface RowSource {
  rowAt: (index: number) => {
    item: Record<string, unknown> | undefined;
    match: TextMatch | undefined;
  };
  idField: string | undefined;
  total: number;
  table: boolean;
  /** `null` where rows have a fixed height. */
  measure: Pick<VirtualRow['props'], 'ref'> | null;
  onRowFocus: (index: number) => void;
}

/** The rows that are laid out, with their records and the props of their elements. */
export function toVirtualRows<Item>(
  places: RowLayout['rows'],
  { rowAt, idField, total, table, measure, onRowFocus }: RowSource,
): VirtualRow<Item>[] {
  return places.map(({ index, start, size }) => {
    const { item, match } = rowAt(index);
    const isMeasured = item !== undefined && measure !== null;
    return {
      key: JSON.stringify([index, item && (idField ? item[idField] : true)]),
      index,
      item: item as Item | undefined,
      match,
      props: {
        ref: isMeasured ? measure.ref : undefined,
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
        onFocus: () => onRowFocus(index),
      },
    };
  });
}

/** Makes a function that hands back each row of its last call that is unchanged. */
export function createRowKeeper<Item>(): (rows: VirtualRow<Item>[]) => VirtualRow<Item>[] {
  let held = new Map<string, VirtualRow<Item>>();
  return (rows) => {
    const kept = rows.map((row) => {
      const old = held.get(row.key);
      if (!old || old.item !== row.item || old.match !== row.match) return row;
      // A key stands for one index, so the old handler does what the new one would.
      const props = share(old.props, { ...row.props, onFocus: old.props.onFocus });
      return props === old.props ? old : row;
    });
    held = new Map(kept.map((row) => [row.key, row]));
    return kept;
  };
}
