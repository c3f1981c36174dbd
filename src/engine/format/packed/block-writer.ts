import type { Column } from '../../columns/column.ts';
import type { ListNode, ValueNode } from '../../columns/value-node.ts';
import type { UintArray, Vector } from '../../columns/vector.ts';
import type { ByteTable, FieldIndex } from '../../search/field-index.ts';
import { checksum } from '../checksum.ts';
import { ContainerWriter } from '../container-writer.ts';
import type { Slot } from '../container.ts';
import { encodeVector } from './encode-vector.ts';
import type {
  ColumnBlock,
  ListBlock,
  NodeBlock,
  StringsBlock,
  TextBlock,
  VectorBlock,
} from './layout.ts';

/** Writes the model's parts into a body, each run of bytes once, and gives their header blocks. */
export class BlockWriter {
  readonly container = new ContainerWriter();
  readonly columns: ColumnBlock[] = [];

  readonly #columnPlaces = new Map<Column, number>();
  readonly #placesByBlock = new Map<string, number>();
  readonly #written = new Map<number, { bytes: Uint8Array; slot: Slot }>();

  node(node: ValueNode): NodeBlock {
    switch (node.kind) {
      case 'scalar':
        return { kind: 'scalar', column: this.column(node.column) };
      case 'list':
        return this.#list(node);
      case 'object':
        return {
          kind: 'object',
          shapeIds: this.vector(node.shapeIds),
          shapes: this.#list(node.shapes),
          properties: Array.from(node.properties, ([key, property]) => [key, this.node(property)]),
          ...(node.rest && { rest: this.#list(node.rest) }),
        };
      default:
        return {
          kind: 'mixed',
          choices: this.vector(node.choices),
          variants: node.variants.map((variant) => this.node(variant)),
        };
    }
  }

  /** The column's place in `columns`. */
  column(column: Column): number {
    const known = this.#columnPlaces.get(column);
    if (known !== undefined) return known;
    const { dictionary, codes, offsets } = column;
    const block: ColumnBlock = {
      form: dictionary.form,
      values:
        dictionary.form === 'text'
          ? this.strings(dictionary.values)
          : this.vector(dictionary.values),
      codes: this.vector(codes),
      ...(offsets && { offsets: this.vector(offsets) }),
    };
    // Equal columns merge, so that a loaded bundle is saved as the same bytes.
    const signature = JSON.stringify(block);
    const place = this.#placesByBlock.get(signature) ?? this.columns.push(block) - 1;
    this.#placesByBlock.set(signature, place);
    this.#columnPlaces.set(column, place);
    return place;
  }

  text({ terms, postings, positions, lengths, meanLength, stems }: FieldIndex): TextBlock {
    return {
      terms: this.strings(terms),
      postings: this.strings(postings),
      positions: this.strings(positions),
      lengths: this.vector(lengths),
      meanLength,
      stems: stems && {
        keys: this.strings(stems.keys),
        offsets: this.vector(stems.offsets),
        terms: this.vector(stems.terms),
      },
    };
  }

  strings({ bytes, offsets }: ByteTable): StringsBlock {
    return { ...this.#bytes(bytes), offsets: this.vector(offsets) };
  }

  vector(vector: Vector<UintArray | Float64Array>): VectorBlock {
    const { block, bytes, sums } = encodeVector(vector.toArray());
    return { ...block, ...this.#bytes(bytes), ...(sums && { sums: this.#bytes(sums) }) };
  }

  #list({ offsets, elements }: ListNode): ListBlock {
    return { kind: 'list', offsets: this.vector(offsets), elements: this.node(elements) };
  }

  // An array facet's column often repeats the bytes of the arrays in the records.
  #bytes(bytes: Uint8Array): Slot {
    const hash = checksum(bytes);
    const twin = this.#written.get(hash);
    if (twin?.bytes.length === bytes.length && twin.bytes.every((byte, i) => byte === bytes[i])) {
      return twin.slot;
    }
    const slot = this.container.add(bytes);
    this.#written.set(hash, { bytes, slot });
    return slot;
  }
}
