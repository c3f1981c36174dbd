import { corrupt } from '../../columns/corrupt.ts';
import type { UintArray } from '../../columns/vector.ts';
import { readSlot } from '../container.ts';
import { asCount, asObject, asOneOf } from '../untrusted.ts';
import { DELTAS_PER_SUM, type VectorBlock } from './layout.ts';

/** Whole numbers as all their lowest bytes, then all their second bytes, and so on. */
interface Residuals {
  bytes: Uint8Array;
  count: number;
  /** Bytes per value. */
  width: number;
}

/** A checked vector block, with a view of its bytes. */
export interface Planes extends Residuals, Required<Omit<VectorBlock, 'off' | 'len' | 'sums'>> {
  /** Present for deltas that take any bytes. */
  sums: Residuals | undefined;
}

export function readPlanes(body: Uint8Array, given: unknown): Planes {
  const block = asObject(given, 'a vector');
  const encoding = asOneOf(
    block.encoding,
    ['integers', 'deltas', 'floats'] as const,
    'an encoding',
  );
  const count = asCount(block.count, "a vector's length");
  const { bytes, width } = readResiduals(body, block, count, encoding === 'floats');
  const hasSums = encoding === 'deltas' && width > 0;
  const { base = 0, stride = 0, step = 1, divisor = 1 } = block;
  if (!Number.isSafeInteger(base) || divisor === 0)
    throw corrupt("a vector's frame is out of range");
  return {
    encoding,
    count,
    bytes,
    width,
    sums: hasSums ? readResiduals(body, block.sums, Math.ceil(count / DELTAS_PER_SUM)) : undefined,
    base: base as number,
    stride: asCount(stride, "a vector's stride"),
    step: asCount(step, "a vector's step"),
    divisor: asCount(divisor, "a vector's divisor"),
  };
}

function readResiduals(
  body: Uint8Array,
  slot: unknown,
  count: number,
  isFloats = false,
): Residuals {
  const bytes = readSlot(body, slot, 'a vector');
  const width = bytes.length && bytes.length / count;
  const fits = isFloats ? bytes.length === count * 8 : Number.isInteger(width) && width < 8;
  if (!fits) throw corrupt("a vector's bytes do not match its length");
  return { bytes, count, width };
}

const float = new DataView(new ArrayBuffer(8));

/** Gives one value, without expanding the others. */
export function valueAt(planes: Planes, index: number): number {
  if (planes.encoding === 'floats') return floatAt(planes, index);
  const { sums } = planes;
  const start = sums ? index - (index % DELTAS_PER_SUM) : index;
  const before = sums ? residualAt(sums, start / DELTAS_PER_SUM) : 0;
  // Entries could overlap if a sum were less than the residuals before it.
  if (sums && index === start && index > 0) checkSum(planes, sums, index);
  return inFrame(planes, index, before + sumResiduals(planes, start, index + 1));
}

function checkSum(planes: Planes, sums: Residuals, index: number): void {
  const block = index / DELTAS_PER_SUM;
  const added = residualAt(sums, block) - residualAt(sums, block - 1);
  if (added !== sumResiduals(planes, index - DELTAS_PER_SUM, index)) {
    throw corrupt("a vector's sums do not match its values");
  }
}

function inFrame({ base, stride, step, divisor }: Planes, index: number, residual: number): number {
  return (base + stride * index + step * residual) / divisor;
}

function sumResiduals({ bytes, count, width }: Planes, start: number, end: number): number {
  let sum = 0;
  for (let plane = width - 1; plane >= 0; plane--) {
    let planeSum = 0;
    for (let i = plane * count + start, last = plane * count + end; i < last; i++)
      planeSum += bytes[i]!;
    sum = sum * 256 + planeSum;
  }
  return sum;
}

function floatAt(planes: Planes, index: number): number {
  for (let plane = 0; plane < 8; plane++)
    float.setUint8(plane, planes.bytes[plane * planes.count + index]!);
  return float.getFloat64(0, true);
}

function residualAt({ bytes, count, width }: Residuals, index: number): number {
  let residual = 0;
  for (let plane = width - 1; plane >= 0; plane--)
    residual = residual * 256 + bytes[plane * count + index]!;
  return residual;
}

/** Writes every value, and returns the greatest as it was before the array narrowed it. */
export function expandInto(planes: Planes, values: { [index: number]: number }): number {
  if (planes.encoding === 'deltas') return addUpDeltas(planes, values);
  let greatest = -Infinity;
  for (let i = 0; i < planes.count; i++)
    greatest = Math.max(greatest, (values[i] = valueAt(planes, i)));
  return greatest;
}

function addUpDeltas(planes: Planes, values: { [index: number]: number }): number {
  const { bytes, count, width, base, stride, step, divisor } = planes;
  let value = base - stride;
  for (let i = 0; i < count; i++) {
    value += stride + step * (width === 1 ? bytes[i]! : residualAt(planes, i));
    values[i] = divisor === 1 ? value : value / divisor;
  }
  return count > 0 ? value / divisor : -Infinity;
}

/** No value is greater, whatever the bytes are. */
export function boundOf(planes: Planes): number {
  const { count, width, sums } = planes;
  return inFrame(planes, count, (256 ** width - 1) * (sums ? count : 1));
}

/** Whether the residuals are the values, as they are in most columns of codes. */
export function isBare({ encoding, base, stride, step }: Planes): boolean {
  return encoding === 'integers' && base === 0 && stride === 0 && step === 1;
}

/** `expandInto` for two or three bare planes. */
export function joinPlanes({ bytes, count, width }: Planes, values: UintArray): number {
  let greatest = 0;
  for (let i = 0; i < count; i++) {
    let value = bytes[i]! | (bytes[count + i]! << 8);
    if (width > 2) value |= bytes[2 * count + i]! << 16;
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
