import { share } from '../../state/by-value.ts';
import type { VirtualRow } from './use-virtual-results.ts';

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
