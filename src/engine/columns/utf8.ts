// UTF-8, except that a lone surrogate keeps its three bytes (WTF-8), so any string comes back whole.

const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
// Below this, a call into TextDecoder costs more than a loop.
const SHORT_TEXT = 12;
const shortText: number[] = [];

/** Writes the text at `start`, and returns where it ends. Needs 3 bytes of room per code unit. */
export function writeUtf8(text: string, bytes: Uint8Array, start: number): number {
  let end = start;
  for (let i = 0; i < text.length; i++) {
    const point = text.codePointAt(i)!;
    if (point < 0x80) {
      bytes[end++] = point;
      continue;
    }
    if (point < 0x800) {
      bytes[end++] = 0xc0 | (point >> 6);
    } else {
      if (point < 0x10000) {
        bytes[end++] = 0xe0 | (point >> 12);
      } else {
        bytes[end++] = 0xf0 | (point >> 18);
        bytes[end++] = 0x80 | ((point >> 12) & 0x3f);
        i++;
      }
      bytes[end++] = 0x80 | ((point >> 6) & 0x3f);
    }
    bytes[end++] = 0x80 | (point & 0x3f);
  }
  return end;
}

export function encodeUtf8(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length * 3);
  return bytes.subarray(0, writeUtf8(text, bytes, 0));
}

export function readUtf8(bytes: Uint8Array, start: number, end: number): string {
  if (end - start <= SHORT_TEXT) return readPointByPoint(bytes, start, end);
  try {
    return decoder.decode(bytes.subarray(start, end));
  } catch {
    return readPointByPoint(bytes, start, end);
  }
}

function readPointByPoint(bytes: Uint8Array, start: number, end: number): string {
  const points = end - start <= SHORT_TEXT ? shortText : [];
  const count = readPoints(bytes, start, end, points);
  let text = '';
  for (let i = 0; i < count; i++) text += String.fromCodePoint(points[i]!);
  return text;
}

/** Writes the code points over the start of `points`, and returns how many they are. */
export function readPoints(
  bytes: Uint8Array,
  start: number,
  end: number,
  points: number[],
): number {
  let count = 0;
  for (let i = start; i < end;) {
    let point = bytes[i++]!;
    if (point >= 0x80) {
      let trailing = point >= 0xf0 ? 3 : point >= 0xe0 ? 2 : 1;
      point &= 0x3f >> trailing;
      for (; trailing > 0 && i < end; trailing--) point = (point << 6) | (bytes[i++]! & 0x3f);
    }
    points[count++] = point > 0x10ffff ? 0xfffd : point;
  }
  return count;
}
