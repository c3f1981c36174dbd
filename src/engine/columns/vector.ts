export type UintArray = Uint8Array | Uint16Array | Uint32Array;

/** A list of numbers that may still lie in a file. `at` suits a few reads, `toArray` a scan. */
export interface Vector<A extends UintArray | Float64Array = UintArray> {
  readonly length: number;
  at(index: number): number;
  toArray(): A;
}

class ArrayVector<A extends UintArray | Float64Array> implements Vector<A> {
  readonly length: number;
  readonly #array: A;

  constructor(array: A) {
    this.#array = array;
    this.length = array.length;
  }

  at(index: number): number {
    return this.#array[index]!;
  }

  toArray(): A {
    return this.#array;
  }
}

export function vectorOf<A extends UintArray | Float64Array>(array: A): Vector<A> {
  return new ArrayVector(array);
}

/** The narrowest array that holds values up to `max`. */
export function allocateUints(length: number, max: number): UintArray {
  if (max <= 0xff) return new Uint8Array(length);
  return max <= 0xffff ? new Uint16Array(length) : new Uint32Array(length);
}

export function narrowUints(values: ArrayLike<number>, max: number): UintArray {
  const narrow = allocateUints(values.length, max);
  narrow.set(values);
  return narrow;
}

/** How many of the rising values are below `bound`. */
export function countBelow(sorted: ArrayLike<number>, bound: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many of the strictly rising values are at most `bound`. */
export function countUpTo(sorted: ArrayLike<number>, bound: number): number {
  const below = countBelow(sorted, bound);
  return sorted[below] === bound ? below + 1 : below;
}
