import { bitAt, uintAt, type KeyColumn, type Runs } from './key-column.ts';

const HASH_SLOTS = 1 << 18;

/**
 * Rows in groups of one value, so that each value is decoded once. Groups are numbered from 1 in
 * order of first use, and 0 holds the null rows. Two groups may have equal values.
 */
export interface Groups {
  ids: Uint32Array;
  firstRows: number[];
}

export function groupRows(column: KeyColumn, rowCount: number): Groups {
  if (column.encoding === 'json-fallback') return groupRuns(column.runs, column.nulls, rowCount);
  const ids = new Uint32Array(rowCount);
  const firstRows: number[] = [];
  const idOf = new Uint32Array(column.encoding === 'utf8-dict' ? column.count : 2);
  for (let row = 0; row < rowCount; row++) {
    if (bitAt(column.nulls, row)) continue;
    if (column.encoding === 'f64') {
      ids[row] = firstRows.push(row);
    } else {
      const key =
        column.encoding === 'u8-bool' ? bitAt(column.bits, row) : uintAt(column.indices, row);
      ids[row] = idOf[key] ||= firstRows.push(row);
    }
  }
  return { ids, firstRows };
}

/** Compares bytes. A collision only starts another group, so no input can make this slow. */
function groupRuns({ bytes, offsets }: Runs, nulls: Uint8Array, rowCount: number): Groups {
  const ids = new Uint32Array(rowCount);
  const firstRows: number[] = [];
  const idOf = new Uint32Array(HASH_SLOTS);
  for (let row = 0; row < rowCount; row++) {
    if (bitAt(nulls, row)) continue;
    const start = uintAt(offsets, row);
    const end = uintAt(offsets, row + 1);
    let hash = 0;
    for (let i = start; i < end; i++) hash = Math.imul(hash ^ bytes[i]!, 0x01000193);
    const slot = (hash ^ (hash >>> 14)) & (HASH_SLOTS - 1);
    const twin = idOf[slot] ? firstRows[idOf[slot] - 1]! : -1;
    const isKnown =
      twin >= 0 && areEqual(bytes, start, end, uintAt(offsets, twin), uintAt(offsets, twin + 1));
    ids[row] = isKnown ? idOf[slot]! : (idOf[slot] = firstRows.push(row));
  }
  return { ids, firstRows };
}

function areEqual(bytes: Uint8Array, a: number, aEnd: number, b: number, bEnd: number): boolean {
  if (aEnd - a !== bEnd - b) return false;
  for (let i = 0; a + i < aEnd; i++) if (bytes[a + i] !== bytes[b + i]) return false;
  return true;
}
