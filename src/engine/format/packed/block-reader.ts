import { LIMITS } from '../../../contract/limits.ts';
import type { Column } from '../../columns/column.ts';
import { corrupt } from '../../columns/corrupt.ts';
import { DATE_FORMS, type Dictionary } from '../../columns/dictionary.ts';
import { StringTable } from '../../columns/string-table.ts';
import type { ListNode, MixedNode, ObjectNode, ValueNode } from '../../columns/value-node.ts';
import type { Vector } from '../../columns/vector.ts';
import { readSlot } from '../container.ts';
import { asArray, asCount, asObject, asOneOf, asString } from '../untrusted.ts';
import { checkClaim } from '../value-budget.ts';
import { readOffsets, readRisingNumbers, readUints } from './read-vector.ts';

const FORMS: readonly Dictionary['form'][] = ['text', 'number', 'boolean', ...DATE_FORMS];
// One level of a record takes up to three nodes: mixed, object and its rest.
const DEEPEST_NODE = LIMITS.recordDepth * 3 + 3;

/** Turns header blocks into views of the body, and checks that their lengths agree. */
export class BlockReader {
  readonly #body: Uint8Array;
  readonly #columns: Column[];
  #claimed = 0;

  constructor(body: Uint8Array, columns: unknown) {
    this.#body = body;
    this.#columns = asArray(columns, '"columns"').map((block) => this.#readColumn(block));
  }

  /** Counts values against what a body of this size may hold. */
  claim(values: number): void {
    checkClaim((this.#claimed += values), this.#body.length);
  }

  uints(block: unknown, max: number): Vector {
    return this.#counted(readUints(this.#body, block, max));
  }

  offsets(block: unknown, max: number): Vector {
    return this.#counted(readOffsets(this.#body, block, max));
  }

  /** Each use of a column is work of its own, so each counts. */
  column(place: unknown): Column {
    const column = this.#columns[asCount(place, "a column's number", this.#columns.length - 1)]!;
    this.claim(column.codes.length + column.dictionary.values.length);
    return column;
  }

  strings(given: unknown): StringTable {
    const bytes = this.#counted(readSlot(this.#body, given, 'a string table'));
    const { offsets } = asObject(given, 'a string table');
    return new StringTable(bytes, this.offsets(offsets, bytes.length));
  }

  /** A node, which must hold `length` values where that is given. */
  node(given: unknown, length?: number, depth = 0): ValueNode {
    if (depth > DEEPEST_NODE) throw corrupt('the records are nested too deeply');
    const node = this.#readNode(asObject(given, 'a node'), depth + 1);
    if (length !== undefined && lengthOf(node) !== length) {
      throw corrupt('a column does not match the row count');
    }
    return node;
  }

  #counted<Values extends { length: number }>(values: Values): Values {
    this.claim(values.length);
    return values;
  }

  #readNode(block: Record<string, unknown>, depth: number): ValueNode {
    switch (asOneOf(block.kind, ['scalar', 'list', 'object', 'mixed'], 'the kind of a node')) {
      case 'scalar':
        return { kind: 'scalar', column: this.column(block.column) };
      case 'list': {
        const elements = this.node(block.elements, undefined, depth);
        const offsets = this.offsets(block.offsets, lengthOf(elements));
        return { kind: 'list', offsets, elements };
      }
      case 'object':
        return this.#readObjects(block, depth);
      default:
        return this.#readMixed(block, depth);
    }
  }

  #readObjects(block: Record<string, unknown>, depth: number): ObjectNode {
    const shapes = this.#list(block.shapes, undefined, depth);
    const shapeIds = this.uints(block.shapeIds, lengthOf(shapes) - 1);
    const properties = new Map<string, ValueNode>();
    for (const entry of asArray(block.properties, '"properties"')) {
      const [key, node] = asArray(entry, 'a property');
      properties.set(asString(key, 'a key'), this.node(node, shapeIds.length, depth));
    }
    const rest =
      block.rest === undefined ? undefined : this.#list(block.rest, shapeIds.length, depth);
    return { kind: 'object', shapeIds, shapes, properties, rest };
  }

  #readMixed(block: Record<string, unknown>, depth: number): MixedNode {
    const blocks = asArray(block.variants, '"variants"');
    const choices = this.uints(block.choices, blocks.length);
    const variants = blocks.map((variant) => this.node(variant, choices.length, depth));
    return { kind: 'mixed', choices, variants };
  }

  #list(given: unknown, length: number | undefined, depth: number): ListNode {
    const node = this.node(given, length, depth);
    if (node.kind !== 'list') throw corrupt('a node is not a list');
    return node;
  }

  #readColumn(given: unknown): Column {
    const block = asObject(given, 'a column');
    const form = asOneOf(block.form, FORMS, 'the form of a column');
    const dictionary: Dictionary =
      form === 'text'
        ? { form, values: this.strings(block.values) }
        : { form, values: this.#counted(readRisingNumbers(this.#body, block.values)) };
    const codes = this.uints(block.codes, dictionary.values.length);
    if (block.offsets === undefined) return { dictionary, codes };
    return { dictionary, codes, offsets: this.offsets(block.offsets, codes.length) };
  }
}

function lengthOf(node: ValueNode): number {
  if (node.kind === 'scalar') return node.column.codes.length;
  if (node.kind === 'list') return node.offsets.length - 1;
  return node.kind === 'object' ? node.shapeIds.length : node.choices.length;
}
