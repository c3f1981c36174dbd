import { limitExceeded, LIMITS } from '../contract/limits.ts';
import { EditRows } from './edit-rows.ts';
import type { RadixNode } from './radix-tree.ts';

/** The entries under a node that are within `max` edits of the word. Hopeless branches are skipped. */
export function nearEntries<T>(
  top: RadixNode<T>,
  word: string,
  max: number,
): Map<string, [T, number]> {
  const rows = editRowsWithinLimit(word, max);
  const near = new Map<string, [T, number]>();
  const stack = [{ node: top, units: 0, length: 0 }];
  while (stack.length > 0) {
    let { node, units, length } = stack.pop()!;
    const { key, entry, children } = node;
    // An edge may end inside a surrogate pair, whose second half is then the children's to tell.
    const isHalfOpen = (key.charCodeAt(key.length - 1) & 0xfc00) === 0xd800;
    const end = isHalfOpen ? key.length - 1 : key.length;
    let isNear = true;
    while (isNear && units < end) {
      const codePoint = key.codePointAt(units)!;
      units += codePoint > 0xffff ? 2 : 1;
      isNear = rows.extend(++length, codePoint);
    }
    if (!isNear) continue;
    if (entry && (!isHalfOpen || rows.extend(length + 1, key.charCodeAt(end)))) {
      const distance = rows.distance(isHalfOpen ? length + 1 : length);
      if (distance >= 0) near.set(key, [entry.value, distance]);
    }
    for (let slot = children.length; slot-- > 0;)
      stack.push({ node: children[slot]!, units, length });
  }
  return near;
}

/** The table for a word, unless it would exhaust memory. */
function editRowsWithinLimit(word: string, max: number): EditRows {
  if ((word.length + max) * 2 * max <= LIMITS.editTableCells) return new EditRows(word, max);
  throw limitExceeded(
    `Comparing ${word.length} characters within ${max} edits`,
    LIMITS.editTableCells,
    'cells',
    'Allow fewer edits',
  );
}
