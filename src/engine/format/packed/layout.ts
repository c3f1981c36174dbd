import type { Dictionary } from '../../columns/dictionary.ts';
import type { Slot } from '../container.ts';

// The header of the packed layout, as docs/packed-layout.md specifies it.

export const PACKED_VERSION = 1;
export const CHECKSUM_BYTES = 4;
export const DELTAS_PER_SUM = 32;

/**
 * Value `i` is `(base + stride * i + step * r) / divisor`, where `r` is residual `i`, or the sum
 * of the residuals up to it when `encoding` is `deltas`. `floats` are IEEE doubles instead.
 */
export interface VectorBlock extends Slot {
  encoding: 'integers' | 'deltas' | 'floats';
  count: number;
  base?: number;
  stride?: number;
  step?: number;
  divisor?: number;
  /** For `deltas`: the sum of the residuals before every 32nd, as planes. */
  sums?: Slot;
}

export interface StringsBlock extends Slot {
  offsets: VectorBlock;
}

export interface ColumnBlock {
  form: Dictionary['form'];
  values: VectorBlock | StringsBlock;
  codes: VectorBlock;
  offsets?: VectorBlock;
}

export interface ListBlock {
  kind: 'list';
  offsets: VectorBlock;
  elements: NodeBlock;
}

export type NodeBlock =
  | { kind: 'scalar'; column: number }
  | ListBlock
  | {
      kind: 'object';
      shapeIds: VectorBlock;
      shapes: ListBlock;
      properties: [key: string, node: NodeBlock][];
      rest?: ListBlock;
    }
  | { kind: 'mixed'; choices: VectorBlock; variants: NodeBlock[] };

export interface TextBlock {
  terms: StringsBlock;
  postings: StringsBlock;
  positions: StringsBlock;
  lengths: VectorBlock;
  meanLength: number;
  stems?: { keys: StringsBlock; offsets: VectorBlock; terms: VectorBlock };
}

export interface PackedItems {
  encoding: 'packed';
  version: number;
  length: number;
  bodyLength: number;
  columns: ColumnBlock[];
  root: NodeBlock;
  /** One for each searched field. */
  text?: TextBlock[];
  /** Field names with their place in `columns`. */
  facets: [name: string, column: number][];
  ranges: [name: string, column: number][];
  /** The alias tables, as JSON. */
  lookups?: Slot;
}
