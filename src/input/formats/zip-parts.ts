import { inflate, type Chunk } from '../inflate.ts';
import { badData } from '../problems.ts';
import { bytesOf } from '../source.ts';

const END_RECORD = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_END_RECORD = 0x06064b50;
const ELSEWHERE = 0xffffffff;

export interface ZipPart {
  name: string;
  /** The unzipped bytes that the directory declares, or the stored ones if those are more. */
  size: number;
  read(): AsyncIterable<Chunk>;
}

/** Lists a zip file's parts as fflate does, which unzips them for the workbook's parser. */
export function* zipParts(file: ArrayBuffer): Generator<ZipPart> {
  const view = new DataView(file);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));

  let end = file.byteLength - 22;
  while (end >= 0 && u32(end) !== END_RECORD) end--;
  if (end < 20) throw badData('The workbook is damaged or cut short. Save or download it again.');
  const isZip64 = u32(end - 20) === ZIP64_LOCATOR && u32(u64(end - 12)) === ZIP64_END_RECORD;
  let left = isZip64 ? u32(u64(end - 12) + 32) : u16(end + 8);
  let entry = isZip64 ? u64(u64(end - 12) + 48) : u32(end + 16);

  for (; left > 0; left--) {
    const extra = entry + 46 + u16(entry + 28);
    const extraEnd = extra + u16(entry + 30);
    // Zip64 keeps a value in the extra field number 1 when its usual place is all ones.
    let wide = extra;
    while (wide + 4 < extraEnd && u16(wide) !== 1) wide += 4 + u16(wide + 2);
    const hasWide = wide + 4 < extraEnd;
    const [size = 0, packed = 0, header = 0] = [24, 20, 42].map((field) =>
      hasWide && u32(entry + field) === ELSEWHERE ? u64((wide += 8) - 4) : u32(entry + field),
    );
    const isStored = u16(entry + 10) === 0;
    yield {
      name: new TextDecoder().decode(file.slice(entry + 46, extra)),
      size: Math.max(size, packed),
      read() {
        const start = header + 30 + u16(header + 26) + u16(header + 28);
        const chunks = bytesOf(new Blob([new Uint8Array(file, start, packed)]))();
        if (isStored || packed === 0) return chunks;
        return inflate(chunks, 'deflate-raw', size, () =>
          badData('A part of the workbook is larger than it says. Save or download it again.'),
        );
      },
    };
    entry = extraEnd + u16(entry + 32);
  }
}
