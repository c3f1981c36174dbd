import { corrupt } from '../../columns/corrupt.ts';
import { allocateUints, type UintArray, type Vector } from '../../columns/vector.ts';
import { boundOf, expandInto, greatestByte, isBare, joinPlanes } from './planes.ts';
import { readPlanes, valueAt, type Planes } from './planes.ts';

// About this many values are expanded in the time that one is read alone.
const VALUES_EXPANDED_PER_READ = 2;

/** A vector that stays in the file until a scan needs it. Values are checked as they are read. */
abstract class PackedVector<A extends UintArray | Float64Array> implements Vector<A> {
  readonly length: number;
  protected readonly planes: Planes;
  #array: A | undefined;
  #reads = 0;

  constructor(planes: Planes) {
    this.planes = planes;
    this.length = planes.count;
  }

  at(index: number): number {
    if (this.#array) return this.#array[index]!;
    if (this.#reads++ > this.length / VALUES_EXPANDED_PER_READ) return this.toArray()[index]!;
    return this.checked(valueAt(this.planes, index));
  }

  toArray(): A {
    return (this.#array ??= this.expand());
  }

  protected abstract checked(value: number): number;
  protected abstract expand(): A;
}

class PackedUints extends PackedVector<UintArray> {
  readonly #max: number;

  constructor(planes: Planes, max: number) {
    super(planes);
    this.#max = max;
  }

  protected checked(value: number): number {
    if (value > this.#max) throw corrupt('a code or offset is out of range');
    return value;
  }

  protected expand(): UintArray {
    const { planes } = this;
    if (isBare(planes) && planes.width === 1) {
      if (this.#max < 0xff) this.checked(greatestByte(planes.bytes));
      return planes.bytes;
    }
    const values = allocateUints(planes.count, Math.min(this.#max, boundOf(planes)));
    const isJoinable = isBare(planes) && (planes.width === 2 || planes.width === 3);
    this.checked(isJoinable ? joinPlanes(planes, values) : expandInto(planes, values));
    return values;
  }
}

class PackedRisingNumbers extends PackedVector<Float64Array> {
  protected checked(value: number): number {
    if (!Number.isFinite(value)) throw corrupt('a number is not finite');
    return value;
  }

  protected expand(): Float64Array {
    const values = new Float64Array(this.length);
    expandInto(this.planes, values);
    for (let i = 0; i < values.length; i++) {
      if (this.checked(values[i]!) <= values[i - 1]! && i > 0) {
        throw corrupt('a dictionary is not strictly increasing');
      }
    }
    return values;
  }
}

/** Whole numbers from 0 to `max`. */
export function readUints(body: Uint8Array, block: unknown, max: number): Vector {
  return new PackedUints(readWholePlanes(body, block), max);
}

/** At least one whole number, never falling, from 0 to `max`. */
export function readOffsets(body: Uint8Array, block: unknown, max: number): Vector {
  const planes = readWholePlanes(body, block);
  if (planes.encoding !== 'deltas' || planes.count === 0) throw corrupt('offsets are not rising');
  return new PackedUints(planes, max);
}

export function readRisingNumbers(body: Uint8Array, block: unknown): Vector<Float64Array> {
  return new PackedRisingNumbers(readPlanes(body, block));
}

function readWholePlanes(body: Uint8Array, block: unknown): Planes {
  const planes = readPlanes(body, block);
  if (planes.encoding === 'floats' || planes.divisor !== 1 || planes.base < 0) {
    throw corrupt('codes or offsets are not whole numbers');
  }
  return planes;
}
