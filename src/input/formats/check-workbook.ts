import { badData, tooLarge, type Settings } from '../problems.ts';
import { bytesOf, inflate, type Chunk } from '../source.ts';
import { checkCells } from '../table/table.ts';

const LAST_EXCEL_ROW = 1 << 20;
const ROW_OR_CELL = /<(?:\w+:)?(?:row|c)\s[^<>]*>/g;

/** Measures a workbook as a stream, since its parser unpacks it whole and fills every gap between cells. */
export async function checkWorkbook(file: ArrayBuffer, settings: Settings): Promise<void> {
  const view = new DataView(file);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  let end = file.byteLength - 22;
  while (end >= 0 && u32(end) !== 0x06054b50) end--;
  if (end < 0) throw badData('The workbook is damaged or cut short. Save or download it again.');
  // Zip64 keeps a value elsewhere when its usual place is all ones.
  let entry = u32(end + 16) === 0xffffffff ? u32(u32(end - 12) + 48) : u32(end + 16);
  let total = 0;
  let errors = 0;
  while (u32(entry) === 0x02014b50) {
    const extra = entry + 46 + u16(entry + 28);
    let wide = extra - 4;
    const [size = 0, packed = 0, header = 0] = [24, 20, 42].map((field) =>
      u32(entry + field) === 0xffffffff
        ? Number(view.getBigUint64((wide += 8), true))
        : u32(entry + field),
    );
    total += size;
    if (total > settings.maxBytes) throw tooLarge(settings.maxBytes);
    if (new TextDecoder().decode(file.slice(entry + 46, extra)).endsWith('.xml')) {
      const start = header + 30 + u16(header + 26) + u16(header + 28);
      const chunks = bytesOf(new Blob([new Uint8Array(file, start, packed)]))();
      errors += await checkSheet(
        u16(entry + 10) === 0 ? chunks : inflate(chunks, 'deflate-raw', size),
      );
    }
    entry = extra + u16(entry + 30) + u16(entry + 32);
  }
  if (errors > 0) {
    settings.onWarning(
      `Cells with an error such as #DIV/0! are read as empty. The workbook has ${errors}.`,
    );
  }
}

/** Refuses a sheet that spans too many cells, and counts the cells that hold an error. */
async function checkSheet(chunks: AsyncIterable<Chunk>): Promise<number> {
  const decoder = new TextDecoder();
  let rest = '';
  let rows = 0;
  let columns = 0;
  let errors = 0;
  for await (const chunk of chunks) {
    const xml = rest + decoder.decode(chunk, { stream: true });
    for (const [tag] of xml.matchAll(ROW_OR_CELL)) {
      const [, letters = '', row = 0] = /\sr\s*=\s*["']([A-Z]*)(\d+)/.exec(tag) ?? [];
      if (Number(row) > LAST_EXCEL_ROW)
        throw badData(`The workbook is damaged: it has a row ${row}.`);
      if (letters === '' || tag.endsWith('/>')) continue;
      if (tag.includes(' t="e"')) errors++;
      rows = Math.max(rows, Number(row));
      columns = Math.max(columns, columnNumber(letters));
    }
    checkCells(rows, columns);
    const tail = xml.slice(xml.lastIndexOf('>') + 1);
    rest = tail.slice(-4096);
  }
  return errors;
}

function columnNumber(letters: string): number {
  let number = 0;
  for (const letter of letters) number = number * 26 + letter.charCodeAt(0) - 64;
  return number;
}
