import { quote } from '../../contract/nearest-name.ts';
import type { Chunk } from '../inflate.ts';
import { badData, tooLarge, type Settings } from '../problems.ts';
import { checkCells, checkColumns } from '../table/check-size.ts';
import { zipParts } from './zip-parts.ts';

const LAST_EXCEL_ROW = 1 << 20;
// An empty row takes the memory of about this many cells.
const CELLS_PER_EMPTY_ROW = 8;
const LONGEST_TAG = 1 << 16;
// The last group is missing where the tag is not well formed.
const TAG =
  /<(?:[^\s<>:]*:)?(row|c|sheetData|workbookPr)(?=[\s/>])((?:"[^"<]*"|'[^'<]*'|[^"'<>])*>)?/g;
const ADDRESS = /[\s:"']r\s*=\s*(?:["']([^"']*))?/g;

/** What the parser does not tell of a workbook. */
export interface WorkbookFacts {
  /** The attribute that makes its dates count from 1904, as it is written. */
  date1904?: string;
  errorCells: number;
  /** The cells that its sheets span, gaps included. */
  cells: number;
}

/** Measures a workbook as a stream, since its parser unzips every part and fills every gap between cells. */
export async function checkWorkbook(file: ArrayBuffer, settings: Settings): Promise<WorkbookFacts> {
  const facts: WorkbookFacts = { errorCells: 0, cells: 0 };
  let total = 0;
  for (const part of zipParts(file)) {
    if ((total += part.size) > settings.maxBytes) throw tooLarge(settings.maxBytes);
    // A sheet may have any name.
    await measurePart(part.read(), facts);
  }
  return facts;
}

async function measurePart(chunks: AsyncIterable<Chunk>, facts: WorkbookFacts): Promise<void> {
  let isSheet = false;
  let lastRow = 0;
  let rows = 0;
  let columns = 0;
  const spanOf = (): number => Math.max(rows * columns, lastRow * CELLS_PER_EMPTY_ROW);
  for await (const xml of wholeTags(chunks)) {
    for (const [, name, attributes] of xml.matchAll(TAG)) {
      if (name === 'workbookPr')
        facts.date1904 ??= /date1904\s*=\s*["'](\w+)/.exec(attributes ?? '')?.[1];
      else if (name === 'sheetData') isSheet = true;
      else if (isSheet) {
        const [row, column] = addressIn(attributes, name === 'c');
        // The parser makes room for every row, and for each cell that has a value.
        lastRow = Math.max(lastRow, row);
        if (name === 'row' || attributes!.endsWith('/>')) continue;
        if (/\st\s*=\s*["']e["']/.test(attributes!)) facts.errorCells++;
        rows = Math.max(rows, row);
        columns = Math.max(columns, column);
      }
    }
    checkColumns(columns);
    checkCells(facts.cells + spanOf());
  }
  facts.cells += spanOf();
}

/** The text in pieces that do not end inside a tag, unless the tag is absurdly long. */
async function* wholeTags(chunks: AsyncIterable<Chunk>): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let rest = '';
  for await (const chunk of chunks) {
    const xml = rest + decoder.decode(chunk, { stream: true });
    const last = xml.lastIndexOf('<');
    const end = last < 0 || xml.length - last > LONGEST_TAG ? xml.length : last;
    yield xml.slice(0, end);
    rest = xml.slice(end);
  }
  yield rest;
}

/** Strict, since the parser would take `1e9` for a row and `zzzzzz` for a column. */
function addressIn(attributes: string | undefined, isCell: boolean): [row: number, column: number] {
  const [first, second] = attributes?.matchAll(ADDRESS) ?? [];
  if (attributes && !first && !isCell) return [0, 0];
  const written = first?.[1] ?? '';
  const [, letters, row] = (isCell ? /^([A-Z]{1,3})(\d+)$/ : /^()(\d+)$/).exec(written) ?? [];
  if (letters === undefined || second || Number(row) > LAST_EXCEL_ROW) {
    const problem = first ? `the address ${quote(written)}` : 'no address';
    throw badData(
      `A ${isCell ? 'cell' : 'row'} of the workbook has ${problem}. Save it again from a spreadsheet program, or as CSV.`,
    );
  }
  let column = 0;
  for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
  return [Number(row), column];
}
