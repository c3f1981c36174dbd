import type { UintArray } from '../../columns/vector.ts';
import { DELTAS_PER_SUM, type VectorBlock } from './layout.ts';

type Numbers = UintArray | Float64Array;

/** A vector's bytes, and its block without the slots. */
export interface EncodedVector {
  block: Omit<VectorBlock, 'off' | 'len' | 'sums'>;
  bytes: Uint8Array;
  sums?: Uint8Array;
}

const MOST_DECIMALS = 9;
// Differences of integers this small are exact too.
const LARGEST_INTEGER = 2 ** 51;

/** Numbers as byte planes: all lowest bytes, then all second bytes. Gzip does far better on those. */
export function encodeVector(values: Numbers): EncodedVector {
  const count = values.length;
  const divisor = values instanceof Float64Array ? findDivisor(values) : 1;
  if (divisor === undefined) {
    return { block: { encoding: 'floats', count }, bytes: floatPlanes(values) };
  }
  const residuals = new Float64Array(values);
  if (divisor > 1) residuals.forEach((value, i) => (residuals[i] = Math.round(value * divisor)));
  const frame = isRising(residuals) ? toDeltas(residuals) : toOffsets(residuals);
  const step = divideByCommonFactor(residuals);
  const bytes = integerPlanes(residuals);
  const hasSums = frame.encoding === 'deltas' && bytes.length > 0;
  return {
    block: { ...frame, count, ...(step > 1 && { step }), ...(divisor > 1 && { divisor }) },
    bytes,
    ...(hasSums && { sums: integerPlanes(runningSums(residuals)) }),
  };
}

/** These let a reader find one value without adding up all the deltas before it. */
function runningSums(deltas: Float64Array): Float64Array {
  const sums = new Float64Array(Math.ceil(deltas.length / DELTAS_PER_SUM));
  for (let i = 0, sum = 0; i < deltas.length; sum += deltas[i++]!) {
    if (i % DELTAS_PER_SUM === 0) sums[i / DELTAS_PER_SUM] = sum;
  }
  return sums;
}

/** The least power of ten that turns every value into an integer and back exactly. */
function findDivisor(values: Float64Array): number | undefined {
  for (let decimals = 0, divisor = 1; decimals <= MOST_DECIMALS; decimals++, divisor *= 10) {
    if (values.every((value) => survivesScaling(value, divisor))) return divisor;
  }
  return undefined;
}

function survivesScaling(value: number, divisor: number): boolean {
  const scaled = Math.round(value * divisor);
  return Math.abs(scaled) <= LARGEST_INTEGER && scaled / divisor === value;
}

function isRising(values: Float64Array): boolean {
  for (let i = 1; i < values.length; i++) if (values[i]! < values[i - 1]!) return false;
  return true;
}

type Frame = Pick<VectorBlock, 'encoding' | 'base' | 'stride'>;

function toDeltas(values: Float64Array): Frame {
  const base = values[0] ?? 0;
  let stride = values.length > 1 ? Infinity : 0;
  for (let i = 1; i < values.length; i++) stride = Math.min(stride, values[i]! - values[i - 1]!);
  for (let i = values.length - 1; i > 0; i--) values[i]! -= values[i - 1]! + stride;
  values.fill(0, 0, 1);
  return { encoding: 'deltas', ...(base !== 0 && { base }), ...(stride > 0 && { stride }) };
}

function toOffsets(values: Float64Array): Frame {
  let least = Infinity;
  let greatest = -Infinity;
  for (let i = 0; i < values.length; i++) {
    least = Math.min(least, values[i]!);
    greatest = Math.max(greatest, values[i]!);
  }
  // Bytes that are the values themselves can be scanned in place.
  if (least >= 0 && planesFor(greatest) === planesFor(greatest - least))
    return { encoding: 'integers' };
  for (let i = 0; i < values.length; i++) values[i]! -= least;
  return { encoding: 'integers', base: least };
}

function divideByCommonFactor(values: Float64Array): number {
  let factor = 0;
  for (let i = 0; i < values.length && factor !== 1; i++) {
    for (let other = values[i]!; other > 0;) [factor, other] = [other, factor % other];
  }
  if (factor > 1) for (let i = 0; i < values.length; i++) values[i]! /= factor;
  return factor;
}

function planesFor(greatest: number): number {
  let planes = 0;
  while (greatest >= 256 ** planes) planes++;
  return planes;
}

function integerPlanes(values: Float64Array): Uint8Array {
  let greatest = 0;
  for (let i = 0; i < values.length; i++) greatest = Math.max(greatest, values[i]!);
  const bytes = new Uint8Array(planesFor(greatest) * values.length);
  for (let start = 0, unit = 1; start < bytes.length; start += values.length, unit *= 256) {
    for (let i = 0; i < values.length; i++) bytes[start + i] = values[i]! / unit;
  }
  return bytes;
}

function floatPlanes(values: Numbers): Uint8Array {
  const bytes = new Uint8Array(values.length * 8);
  const float = new DataView(new ArrayBuffer(8));
  for (let i = 0; i < values.length; i++) {
    float.setFloat64(0, values[i]!, true);
    for (let plane = 0; plane < 8; plane++)
      bytes[plane * values.length + i] = float.getUint8(plane);
  }
  return bytes;
}
