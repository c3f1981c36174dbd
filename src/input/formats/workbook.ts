import readSheets from 'read-excel-file/universal';
import { DAY_MS } from '../../contract/dates.ts';
import { LyraError } from '../../contract/error.ts';
import { quote } from '../../contract/nearest-name.ts';
import { badData, option, reasonOf, type Settings } from '../problems.ts';
import type { Cell } from '../table/column.ts';
import { Table } from '../table/table.ts';
import { checkWorkbook, type WorkbookFacts } from './check-workbook.ts';

const DAYS_TO_1904 = 1462;

interface Sheet {
  sheet: string;
  /** Missing for a sheet that is only a chart. */
  data?: unknown[][];
}

export async function readWorkbook(
  file: ArrayBuffer,
  settings: Settings,
): Promise<Record<string, unknown>[]> {
  let sheets: Sheet[];
  let facts: WorkbookFacts;
  try {
    facts = await checkWorkbook(file, settings);
    sheets = await readSheets(file, { parseNumber });
  } catch (error) {
    if (error instanceof LyraError) throw error;
    throw badData(
      `Cannot read the file as an xlsx workbook (${reasonOf(error)}). Save it as xlsx or CSV; unzip a zip file first.`,
    );
  }
  if (facts.errorCells > 0) {
    settings.onWarning(
      `Cells with an error such as #DIV/0! are read as empty. The workbook has ${facts.errorCells}.`,
    );
  }
  const table = new Table(settings, 'row');
  pickSheet(sheets, settings.sheet).data?.forEach((row, index) =>
    table.add(
      row.map((value) => toCell(value, facts)),
      index + 1,
    ),
  );
  return table.finish();
}

function parseNumber(text: string): number | string {
  const number = Number(text);
  const isExact = /^-?\d+$/.test(text) ? Number.isSafeInteger(number) : Number.isFinite(number);
  return isExact ? number : text;
}

function pickSheet(sheets: Sheet[], wanted: Settings['sheet']): Sheet {
  const filled = sheets.filter(({ data }) =>
    data?.some((row) => row.some((cell) => cell !== null)),
  );
  if (filled.length === 0)
    throw badData('The workbook is empty. Save it with its data, or name another file.');
  const picked =
    wanted === undefined
      ? filled.length === 1 && filled[0]
      : (sheets.find(({ sheet }) => sheet === wanted) ?? sheets[Number(wanted) - 1]);
  if (picked) return picked;
  const problem = wanted === undefined ? 'several sheets' : `no sheet ${quote(String(wanted))}`;
  const names = filled.map(({ sheet }) => quote(sheet)).join(', ');
  throw badData(`The workbook has ${problem}. Pick one of ${names} with ${option('sheet')}.`);
}

function toCell(value: unknown, { date1904 }: WorkbookFacts): Cell {
  if (typeof value === 'number' || typeof value === 'string') return value;
  if (!(value instanceof Date)) return value === null ? '' : JSON.stringify(value);

  // The parser knows the 1904 system by "1" alone, and LibreOffice writes "true".
  const time = value.getTime() + (date1904 === 'true' ? DAYS_TO_1904 * DAY_MS : 0);
  // A date cell is a fraction of days, which the parser rounds down: 09:30 may come as 09:29:59.999.
  const iso = new Date((time + 1) % 1000 === 0 ? time + 1 : time).toJSON() ?? '#VALUE!';
  // Excel keeps a time of day as a time on its day zero.
  const dayZero = date1904 === '1' || date1904 === 'true' ? '1904-01-01' : '1899-12-30';
  return iso.startsWith(dayZero) ? iso.slice(11, 19) : iso.replace('T00:00:00.000Z', '');
}
