import { isObject } from '../engine/columns/json.ts';
import type { NodeBlock, PackedItems } from '../engine/format/packed/layout.ts';

/** Shares out the bytes of a packed body. A slot that fields share goes to the first that asks. */
export class FieldSizes {
  private readonly items: PackedItems;
  private readonly searched: readonly string[];
  private readonly counted = new Set<number>();

  constructor(items: PackedItems, searched: readonly string[]) {
    this.items = items;
    this.searched = searched;
  }

  /** The top-level keys that have columns of their own. */
  storedKeys(): string[] {
    return propertiesOf(this.items.root).map(([key]) => key);
  }

  /** A field's stored values with its facet and range columns. */
  takeValues(field: string): number {
    const { root, facets, ranges } = this.items;
    const indexes = [...facets, ...ranges].filter(([name]) => name === field);
    return this.take([nodesAt(root, field), indexes.map(([, column]) => ({ column }))]);
  }

  takeTextIndex(field: string): number {
    return this.take(this.items.text?.[this.searched.indexOf(field)]);
  }

  private take(block: unknown): number {
    if (typeof block !== 'object' || block === null) return 0;
    let bytes = 0;
    if (isObject(block)) {
      const { off, len, column } = block;
      if (typeof column === 'number') return this.take(this.items.columns[column]);
      if (typeof off === 'number' && typeof len === 'number' && len > 0 && !this.counted.has(off)) {
        this.counted.add(off);
        bytes = len;
      }
    }
    for (const part of Object.values(block)) bytes += this.take(part);
    return bytes;
  }
}

function propertiesOf(node: NodeBlock): [key: string, node: NodeBlock][] {
  if (node.kind === 'object') return node.properties;
  if (node.kind === 'list') return propertiesOf(node.elements);
  return node.kind === 'mixed' ? node.variants.flatMap(propertiesOf) : [];
}

function nodesAt(node: NodeBlock, path: string): NodeBlock[] {
  return propertiesOf(node).flatMap(([key, child]) => {
    if (key === path) return [child];
    return path.startsWith(`${key}.`) ? nodesAt(child, path.slice(key.length + 1)) : [];
  });
}
