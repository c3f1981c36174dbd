import readSheets from 'read-excel-file/universal';
import { LyraError } from '../../contract/error.ts';
import { quote } from '../../contract/nearest-name.ts';
import { badData, option, reasonOf, type Settings } from '../problems.ts';
import type { Cell } from '../table/column.ts';
import { Table } from '../table/table.ts';
import { checkWorkbook } from './check-workbook.ts';

interface Sheet {
  sheet: string;
  data: unknown[][];
}

export async function readWorkbook(
  file: ArrayBuffer,
  settings: Settings,
): Promise<Record<string, unknown>[]> {
  let sheets: Sheet[];
  try {
    await checkWorkbook(file, settings);
    sheets = await readSheets(file, { parseNumber });
  } catch (error) {
    if (error instanceof LyraError) throw error;
    throw badData(
      `Cannot read the file as an xlsx workbook (${reasonOf(error)}). Save it as xlsx or CSV; unpack a zip first.`,
      error,
    );
  }
  const table = new Table(settings, 'row');
  pickSheet(sheets, settings.sheet).data.forEach((row, index) =>
    table.add(row.map(toCell), index + 1),
  );
  return table.finish();
}

function parseNumber(text: string): number | string {
  return /^-?\d+$/.test(text) && !Number.isSafeInteger(Number(text)) ? text : Number(text);
}

function pickSheet(sheets: Sheet[], wanted: Settings['sheet']): Sheet {
  const filled = sheets.filter(({ data }) => data.some((row) => row.some((cell) => cell !== null)));
  if (filled.length === 0) throw badData('The workbook is empty.');
  const picked =
    wanted === undefined
      ? filled.length === 1 && filled[0]
      : (sheets.find(({ sheet }) => sheet === wanted) ?? sheets[Number(wanted) - 1]);
  if (picked) return picked;
  const problem = wanted === undefined ? 'several sheets' : `no sheet ${quote(String(wanted))}`;
  const names = filled.map(({ sheet }) => quote(sheet)).join(', ');
  throw badData(`The workbook has ${problem}. Pick one of ${names} with ${option('sheet')}.`);
}

function toCell(value: unknown): Cell {
  if (typeof value === 'number' || typeof value === 'string') return value;
  if (!(value instanceof Date)) return value === null ? '' : JSON.stringify(value);
  // A date cell is a fraction of days, which the parser rounds down: 09:30 may come as 09:29:59.999.
  const time = value.getTime();
  const iso = new Date((time + 1) % 1000 === 0 ? time + 1 : time).toJSON() ?? '#VALUE!';
  // Excel keeps a time of day as a time on its day zero.
  return iso.startsWith('1899-12-30') ? iso.slice(11, 19) : iso.replace('T00:00:00.000Z', '');
}
