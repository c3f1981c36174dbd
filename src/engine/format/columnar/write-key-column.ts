import type { FieldValues } from '../../build/field-columns.ts';
import type { Json } from '../../columns/json.ts';
import { StringTable } from '../../columns/string-table.ts';

import type { ContainerWriter } from '../container-writer.ts';
import { viewOf, type Slot } from '../container.ts';
import { float64Bytes } from '../index-bytes.ts';

export const LONE_SURROGATE = /\p{Surrogate}/gu;

const isNull = (value: Json | undefined): value is null | undefined =>
  value === null || value === undefined;

/** Writes one key's values as @vectoral/lyra does, and gives their header block. */
export function writeKeyColumn(writer: ContainerWriter, values: FieldValues): object {
  const areAll = (type: string): boolean =>
    values.every((value) => isNull(value) || typeof value === type);
  if (areAll('string')) return writeStrings(writer, values);
  if (areAll('number')) {
    const nullBitmap = writer.add(bitmapOf(values, isNull));
    const numbers = values.map((value) => (isNull(value) ? NaN : Number(value)));
    return { encoding: 'f64', nullBitmap, data: writer.add(float64Bytes(numbers), true) };
  }
  if (!areAll('boolean')) return writeJsonColumn(writer, values);
  const nullBitmap = writer.add(bitmapOf(values, isNull));
  return { encoding: 'u8-bool', nullBitmap, data: writer.add(bitmapOf(values, Boolean)) };
}

export function writeJsonColumn(writer: ContainerWriter, values: FieldValues): object {
  const nullBitmap = writer.add(bitmapOf(values, isNull));
  const texts = values.map((value) => (isNull(value) ? '' : JSON.stringify(value)));
  const { offsets, bytes } = writeTexts(writer, texts);
  return { encoding: 'json-fallback', nullBitmap, jsonOffsets: offsets, jsonBytes: bytes };
}

function writeStrings(writer: ContainerWriter, values: FieldValues): object {
  const nullBitmap = writer.add(bitmapOf(values, isNull));
  const indexOf = new Map<string, number>();
  const indices = values.map((value) => {
    if (typeof value !== 'string') return 0;
    if (!indexOf.has(value)) indexOf.set(value, indexOf.size);
    return indexOf.get(value)!;
  });
  const texts = Array.from(indexOf.keys(), (text) => text.replace(LONE_SURROGATE, '\ufffd'));
  const { offsets, bytes } = writeTexts(writer, texts);
  return {
    encoding: 'utf8-dict',
    nullBitmap,
    dict: { ...bytes, count: texts.length, offsets },
    indices: writer.add(uint32Bytes(indices)),
  };
}

function writeTexts(writer: ContainerWriter, texts: string[]): { offsets: Slot; bytes: Slot } {
  const { offsets, bytes } = StringTable.from(texts);
  return { offsets: writer.add(uint32Bytes(offsets.toArray())), bytes: writer.add(bytes) };
}

function bitmapOf(values: FieldValues, isSet: (value: Json | undefined) => boolean): Uint8Array {
  const bits = new Uint8Array(Math.ceil(values.length / 8));
  values.forEach((value, row) => {
    if (isSet(value)) bits[row >> 3]! |= 1 << (row & 7);
  });
  return bits;
}

function uint32Bytes(numbers: ArrayLike<number>): Uint8Array {
  const bytes = new Uint8Array(numbers.length * 4);
  const view = viewOf(bytes);
  for (let i = 0; i < numbers.length; i++) view.setUint32(i * 4, numbers[i]!, true);
  return bytes;
}
