import { isObject } from '../../columns/json.ts';
import type { ColumnBlock, PackedItems } from './layout.ts';

type Blocks = Pick<PackedItems, 'columns' | 'root' | 'facets' | 'ranges' | 'text'>;

/** The values that `BlockReader` will count in these blocks. */
export function claimedValues({ columns, root, facets, ranges, text }: Blocks): number {
  const valuesIn = (block: unknown): number => {
    if (typeof block !== 'object' || block === null) return 0;
    if (isObject(block) && typeof block.count === 'number') return block.count;
    if (isObject(block) && typeof block.column === 'number')
      return usedValues(columns[block.column]!);
    const stringBytes = isObject(block) && typeof block.len === 'number' ? block.len : 0;
    return Object.values(block).reduce((sum: number, part) => sum + valuesIn(part), stringBytes);
  };
  return valuesIn([columns, root, text, [...facets, ...ranges].map(([, column]) => ({ column }))]);
}

function usedValues({ codes, values }: ColumnBlock): number {
  return codes.count + ('count' in values ? values.count : values.offsets.count - 1);
}
