import { corrupt } from '../../columns/corrupt.ts';
import { readSlot } from '../container.ts';
import { asCount, asObject, asOneOf } from '../untrusted.ts';
import { mostValuesIn, type VectorBlock } from './layout.ts';

/** A checked vector block, with a view of its bytes. */
export interface Planes extends Required<Omit<VectorBlock, 'off' | 'len'>> {
  bytes: Uint8Array;
  /** Bytes per value. */
  width: number;
}

export function readPlanes(body: Uint8Array, given: unknown): Planes {
  const block = asObject(given, 'a vector');
  const encoding = asOneOf(
    block.encoding,
    ['integers', 'deltas', 'floats'] as const,
    'an encoding',
  );
  const count = asCount(block.count, "a vector's length", mostValuesIn(body.length));
  const bytes = readSlot(body, block, 'a vector');
  const width = bytes.length && bytes.length / count;
  const fits =
    encoding === 'floats' ? bytes.length === count * 8 : Number.isInteger(width) && width < 8;
  if (!fits) throw corrupt("a vector's bytes do not match its length");
  const { base = 0, stride = 0, step = 1, divisor = 1 } = block;
  if (!Number.isSafeInteger(base) || divisor === 0)
    throw corrupt("a vector's frame is out of range");
  return {
    encoding,
    count,
    bytes,
    width,
    base: base as number,
    stride: asCount(stride, "a vector's stride"),
    step: asCount(step, "a vector's step"),
    divisor: asCount(divisor, "a vector's divisor"),
  };
}

/** Whether a value can be read without those before it. */
export function allowsRandomAccess({ encoding, width }: Planes): boolean {
  return encoding !== 'deltas' || width === 0;
}

const float = new DataView(new ArrayBuffer(8));

/** One value, where `allowsRandomAccess`. */
export function valueAt(planes: Planes, index: number): number {
  if (planes.encoding !== 'floats') {
    return (
      (planes.base + planes.stride * index + planes.step * residualAt(planes, index)) /
      planes.divisor
    );
  }
  for (let plane = 0; plane < 8; plane++)
    float.setUint8(plane, planes.bytes[plane * planes.count + index]!);
  return float.getFloat64(0, true);
}

function residualAt({ bytes, count, width }: Planes, index: number): number {
  let residual = 0;
  for (let plane = width - 1; plane >= 0; plane--)
    residual = residual * 256 + bytes[plane * count + index]!;
  return residual;
}

/** Writes every value, and returns the greatest as it was before the array narrowed it. */
export function expandInto(planes: Planes, values: { [index: number]: number }): number {
  const { encoding, count, base, stride, step, divisor } = planes;
  let greatest = -Infinity;
  for (let i = 0, sum = 0; i < count; i++) {
    const value =
      encoding === 'deltas'
        ? (base + stride * i + step * (sum += residualAt(planes, i))) / divisor
        : valueAt(planes, i);
    values[i] = value;
    if (value > greatest) greatest = value;
  }
  return greatest;
}

/** Whether the residuals are the values, as they are in most columns of codes. */
export function isBare({ encoding, base, stride, step }: Planes): boolean {
  return encoding === 'integers' && base === 0 && stride === 0 && step === 1;
}

/** `expandInto` for two bare planes. */
export function joinTwoPlanes({ bytes, count }: Planes, values: Uint16Array): number {
  let greatest = 0;
  for (let i = 0; i < count; i++) {
    const value = bytes[i]! | (bytes[count + i]! << 8);
    values[i] = value;
    if (value > greatest) greatest = value;
  }
  return greatest;
}

export function greatestByte(bytes: Uint8Array): number {
  let greatest = 0;
  for (let i = 0; i < bytes.length; i++) if (bytes[i]! > greatest) greatest = bytes[i]!;
  return greatest;
}
