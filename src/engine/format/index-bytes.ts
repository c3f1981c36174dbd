import { viewOf } from './container.ts';

export function float64Bytes(numbers: readonly number[]): Uint8Array {
  const bytes = new Uint8Array(numbers.length * 8);
  const view = viewOf(bytes);
  numbers.forEach((number, i) => {
    // NaN has many bit patterns, and equal input must give equal bytes.
    if (Number.isNaN(number)) view.setUint16(i * 8 + 6, 0x7ff8, true);
    else view.setFloat64(i * 8, number, true);
  });
  return bytes;
}

/** The first row and then each gap, as unsigned LEB128. */
export function packRows(rows: readonly number[]): Uint8Array {
  const bytes: number[] = [];
  let previous = 0;
  for (const row of rows) {
    let gap = row - previous;
    for (; gap >= 0x80; gap >>>= 7) bytes.push(0x80 | (gap & 0x7f));
    bytes.push(gap);
    previous = row;
  }
  return Uint8Array.from(bytes);
}
