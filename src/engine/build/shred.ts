import { isObject, type Json, type JsonObject } from '../columns/json.ts';
import type { ListNode, ObjectNode, ValueNode } from '../columns/value-node.ts';
import { narrowUints, vectorOf } from '../columns/vector.ts';
import { encodeNumbers } from './encode-numbers.ts';
import { encodeTexts } from './encode-texts.ts';
import { findShapes, type Shapes } from './shapes.ts';

/** `undefined` marks a position that is never read, because its object lacks the key. */
type Values = readonly (Json | undefined)[];

const KINDS = ['null', 'string', 'number', 'boolean', 'list', 'object'] as const;
type Kind = (typeof KINDS)[number];

// A key gets columns of its own when this share of the objects has it. Records are given more
// room than nested objects, because a field can then be queried without a second column.
const COMMON_IN_RECORDS = 1 / 16;
const COMMON_IN_NESTED = 1 / 2;
const MOST_COMMON_KEYS = 1024;

/** Takes records of any shape apart into columns. */
export function shredRecords(records: Values): ValueNode {
  return shred(records, COMMON_IN_RECORDS);
}

function shred(values: Values, commonShare = COMMON_IN_NESTED): ValueNode {
  const present = kindsIn(values);
  const kinds = present.filter((kind): kind is Exclude<Kind, 'null'> => kind !== 'null');
  const only = kinds[0] ?? 'string';
  const holdsNull = only !== 'list' && only !== 'object';
  if (kinds.length <= 1 && (holdsNull || present.length === 1)) {
    return shredKind(values, only, commonShare);
  }
  const choices = Uint8Array.from(values, (value) =>
    value === undefined || value === null
      ? 0
      : kinds.findIndex((kind) => kind === KINDS[kindIndex(value)]) + 1,
  );
  const variants = kinds.map((kind) => shredKind(values, kind, commonShare));
  return { kind: 'mixed', choices: vectorOf(choices), variants };
}

function kindIndex(value: Json): number {
  if (typeof value === 'string') return 1;
  if (typeof value === 'number') return 2;
  if (typeof value === 'boolean') return 3;
  if (value === null) return 0;
  return Array.isArray(value) ? 4 : 5;
}

function kindsIn(values: Values): Kind[] {
  let seen = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value !== undefined) seen |= 1 << kindIndex(value);
  }
  return KINDS.filter((_, index) => seen & (1 << index));
}

/** Keeps the values of one kind, and an empty filler in the place of each other. */
function shredKind(values: Values, kind: Exclude<Kind, 'null'>, commonShare: number): ValueNode {
  if (kind === 'object') return shredObjects(values, commonShare);
  if (kind === 'list') return shredLists(values);
  if (kind === 'string') return { kind: 'scalar', column: encodeTexts(values) };
  return { kind: 'scalar', column: encodeNumbers(numbersOf(values, kind), kind) };
}

function numbersOf(values: Values, kind: 'number' | 'boolean'): Float64Array {
  const numbers = new Float64Array(values.length).fill(NaN);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (kind === 'number' ? typeof value === 'number' : typeof value === 'boolean') {
      numbers[i] = Number(value);
    }
  }
  return numbers;
}

function shredLists(values: Values): ListNode {
  const offsets = new Uint32Array(values.length + 1);
  const elements: Json[] = [];
  values.forEach((value, index) => {
    if (Array.isArray(value)) for (const element of value) elements.push(element);
    offsets[index + 1] = elements.length;
  });
  return {
    kind: 'list',
    offsets: vectorOf(narrowUints(offsets, elements.length)),
    elements: shred(elements),
  };
}

function shredObjects(values: Values, commonShare: number): ObjectNode {
  const shapes = findShapes(values);
  const properties = new Map<string, ValueNode>();
  for (const [key, uses] of shapes.keyUses) {
    if (uses >= values.length * commonShare && properties.size < MOST_COMMON_KEYS) {
      properties.set(key, shred(valuesOfKey(values, key, uses === values.length)));
    }
  }
  return {
    kind: 'object',
    shapeIds: vectorOf(narrowUints(shapes.ids, shapes.keys.length)),
    shapes: shredLists(shapes.keys),
    properties,
    ...(properties.size < shapes.keyUses.size && { rest: shredRest(values, shapes, properties) }),
  };
}

function valuesOfKey(values: Values, key: string, isInAll: boolean): Values {
  return isInAll
    ? values.map((value) => (value as JsonObject)[key])
    : values.map((value) =>
        isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined,
      );
}

function shredRest(values: Values, shapes: Shapes, common: ReadonlyMap<string, unknown>): ListNode {
  const rareKeys = shapes.keys.map((keys) => keys.filter((key) => !common.has(key)));
  return shredLists(
    values.map((value, index) =>
      rareKeys[shapes.ids[index]!]!.map((key) => (value as JsonObject)[key]!),
    ),
  );
}
