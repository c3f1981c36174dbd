/** One bit per row: row `i` is bit `i & 31` of word `i >> 5`. Bits past the last row are 0. */
export type Bitset = Int32Array;

export function emptyBitset(rowCount: number): Bitset {
  return new Int32Array((rowCount + 31) >>> 5);
}

export function fullBitset(rowCount: number): Bitset {
  const bits = emptyBitset(rowCount).fill(-1);
  if (rowCount & 31) bits[bits.length - 1] = -1 >>> (32 - (rowCount & 31));
  return bits;
}

export function hasRow(bits: Bitset, row: number): boolean {
  return ((bits[row >>> 5]! >>> row) & 1) === 1;
}

export function and(a: Bitset, b: Bitset, result: Bitset): void {
  for (let i = 0; i < result.length; i++) result[i] = a[i]! & b[i]!;
}

export function or(a: Bitset, b: Bitset, result: Bitset): void {
  for (let i = 0; i < result.length; i++) result[i] = a[i]! | b[i]!;
}

export function xor(a: Bitset, b: Bitset, result: Bitset): void {
  for (let i = 0; i < result.length; i++) result[i] = a[i]! ^ b[i]!;
}

export function setRows(rows: Int32Array, bits: Bitset): void {
  for (let i = 0; i < rows.length; i++) bits[rows[i]! >>> 5]! |= 1 << rows[i]!;
}

/** Writes the rows that are in the set to `kept`, which may be where they lie. Returns how many. */
export function keepRowsIn(rows: Int32Array, bits: Bitset, kept: Int32Array): number {
  let count = 0;
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i]!;
    kept[count] = row;
    count += (bits[row >>> 5]! >>> row) & 1;
  }
  return count;
}

function countWord(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = ((pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333)) | 0;
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function countBits(bits: Bitset): number {
  let count = 0;
  for (let i = 0; i < bits.length; i++) count += countWord(bits[i]!);
  return count;
}

/** About how many rows are in just one of the sets, judged from a sample of their words. */
export function estimateDifference(a: Bitset, b: Bitset): number {
  const stride = (a.length >>> 9) | 1;
  let count = 0;
  for (let i = 0; i < a.length; i += stride) count += countWord(a[i]! ^ b[i]!);
  return count * stride;
}

/** Writes the rows that are in `bits` and not in `except`, rising. Returns how many. */
export function listRowsExcept(bits: Bitset, except: Bitset, rows: Int32Array): number {
  let count = 0;
  for (let i = 0; i < bits.length; i++) {
    const lastRow = (i << 5) + 31;
    for (let word = bits[i]! & ~except[i]!; word !== 0; word &= (word - 1) | 0) {
      rows[count++] = lastRow - Math.clz32(word & -word);
    }
  }
  return count;
}

/** The set's rows from position `start` up to `end`, which must not be past its size. */
export function sliceRows(bits: Bitset, start: number, end: number): Int32Array {
  const rows = new Int32Array(end - start);
  let position = 0;
  for (let i = 0; position < end; i++) {
    const size = countWord(bits[i]!);
    if (position + size <= start) {
      position += size;
      continue;
    }
    for (let word = bits[i]!; word !== 0 && position < end; word &= (word - 1) | 0) {
      if (position >= start) rows[position - start] = (i << 5) + 31 - Math.clz32(word & -word);
      position++;
    }
  }
  return rows;
}
