import type { Column } from './column.ts';
import { corrupt } from './corrupt.ts';
import { NULL_CODE, valueOfCode } from './dictionary.ts';
import { setOwn, type Json, type JsonObject } from './json.ts';
import type { Vector } from './vector.ts';

/** A list of JSON values, taken apart into columns. */
export type ValueNode = ScalarNode | ListNode | ObjectNode | MixedNode;

/** Values of one primitive type, and nulls. */
export interface ScalarNode {
  readonly kind: 'scalar';
  readonly column: Column;
}

/** Arrays: their elements end to end. */
export interface ListNode {
  readonly kind: 'list';
  readonly offsets: Vector;
  readonly elements: ValueNode;
}

/** Objects: each has a shape, which is its keys in their order. */
export interface ObjectNode {
  readonly kind: 'object';
  readonly shapeIds: Vector;
  readonly shapes: ListNode;
  /** Common keys. Each node has a position for every object, used or not. */
  readonly properties: ReadonlyMap<string, ValueNode>;
  /** For each object, the values of its other keys. */
  readonly rest?: ListNode;
}

/** Values of several kinds. Choice 0 is null; each variant has a position for every value. */
export interface MixedNode {
  readonly kind: 'mixed';
  readonly choices: Vector;
  readonly variants: readonly ValueNode[];
}

/** Puts one value together again, as a fresh copy. */
export function readValue(node: ValueNode, index: number): Json {
  switch (node.kind) {
    case 'scalar': {
      const code = node.column.codes.at(index);
      return code === NULL_CODE ? null : valueOfCode(node.column.dictionary, code);
    }
    case 'list':
      return readList(node, index);
    case 'object':
      return readObject(node, index);
    default: {
      const variant = node.variants[node.choices.at(index) - 1];
      return variant ? readValue(variant, index) : null;
    }
  }
}

/** Like `readValue`, but of an object it reads only the wanted keys. */
export function readSome(node: ValueNode, index: number, wanted: (key: string) => boolean): Json {
  return node.kind === 'object' ? readObject(node, index, wanted) : readValue(node, index);
}

function readList(node: ListNode, index: number): Json[] {
  const list: Json[] = [];
  const end = node.offsets.at(index + 1);
  for (let i = node.offsets.at(index); i < end; i++) list.push(readValue(node.elements, i));
  return list;
}

function readObject(node: ObjectNode, index: number, wanted?: (key: string) => boolean): Json {
  const { rest } = node;
  const shape = shapeOf(node, node.shapeIds.at(index));
  const restStart = rest?.offsets.at(index) ?? 0;
  if (restStart + shape.restCount !== (rest?.offsets.at(index + 1) ?? 0)) throw keysDoNotMatch();
  const object: JsonObject = {};
  for (const { key, property, restPlace } of wanted ? wantedKeys(shape, wanted) : shape.keys) {
    setOwn(
      object,
      key,
      property ? readValue(property, index) : readValue(rest!.elements, restStart + restPlace),
    );
  }
  return object;
}

const keysDoNotMatch = (): Error => corrupt('the keys of an object do not match its values');

interface Shape {
  /** A key has its own node, or else a place among the object's rest. */
  keys: { key: string; property: ValueNode | undefined; restPlace: number }[];
  restCount: number;
  /** Kept, so that reading one field of every row does not cost the width of the rows. */
  last?: { wanted: (key: string) => boolean; keys: Shape['keys'] };
}

function wantedKeys(shape: Shape, wanted: (key: string) => boolean): Shape['keys'] {
  if (shape.last?.wanted !== wanted)
    shape.last = { wanted, keys: shape.keys.filter(({ key }) => wanted(key)) };
  return shape.last.keys;
}

const MOST_SHAPES_KEPT = 1024;
const decodedShapes = new WeakMap<ObjectNode, Shape[]>();

function shapeOf(node: ObjectNode, id: number): Shape {
  let shapes = decodedShapes.get(node);
  if (!shapes) decodedShapes.set(node, (shapes = []));
  return id < MOST_SHAPES_KEPT ? (shapes[id] ??= decodeShape(node, id)) : decodeShape(node, id);
}

function decodeShape(node: ObjectNode, id: number): Shape {
  const names = readList(node.shapes, id);
  // A repeated key would be read again, and in nested objects that multiplies.
  if (new Set(names).size < names.length) throw keysDoNotMatch();
  let restCount = 0;
  const keys = names.map((key) => {
    if (typeof key !== 'string') throw corrupt('a key is not a string');
    const property = node.properties.get(key);
    return { key, property, restPlace: property ? -1 : restCount++ };
  });
  return { keys, restCount };
}
