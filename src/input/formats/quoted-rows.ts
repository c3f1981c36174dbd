import { LyraError } from '../../contract/error.ts';
import { badData } from '../problems.ts';
import { checkColumns } from '../table/check-size.ts';

/** `parse` of csv-parse. */
export type Parse = (text: string, options: object) => string[][];

// Only a text this long can hold a row that would exhaust memory, and the check of each cell is slow.
const LONG_TEXT = 1 << 22;

export function linesIn(row: readonly string[]): number {
  let lines = 1;
  for (const cell of row) if (cell.includes('\n')) lines += cell.split('\n').length - 1;
  return lines;
}

/** The rows, or nothing if the text ends inside a quoted cell and more is to come. */
export function parseQuoted(
  parse: Parse,
  text: string,
  delimiter: string,
  firstLine: number,
  isLast: boolean,
): string[][] | undefined {
  const strict = {
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    trim: true,
    cast: text.length > LONG_TEXT && checkedCell,
  };
  try {
    return parse(text, strict);
  } catch (error) {
    if (error instanceof LyraError) throw error;
    if (isUnclosed(error) && !isLast) return undefined;
  }

  // A stray quote, as in `5" pipe`, is a character, unless it would swallow the next row.
  let line = firstLine;
  const on_record = ({ record, raw }: { record: string[]; raw: string }): string[] => {
    // The relaxed parser keeps the quotes of `"a" ,`, and a row must not depend on its neighbours.
    const row = (record.some(keptItsQuotes) && parseRow(parse, raw, strict)) || record;
    if (row === record && row.some((cell) => cell.startsWith('"') && cell.includes('\n'))) {
      throw new Error('Stray quote');
    }
    line += linesIn(row);
    return row;
  };
  try {
    return parse(text, {
      ...strict,
      trim: false,
      ltrim: true,
      relax_quotes: true,
      raw: true,
      on_record,
    });
  } catch (error) {
    if (error instanceof LyraError) throw error;
    if (isUnclosed(error) && !isLast) return undefined;
    throw badData(
      `The row on line ${line} opens a quote that it does not close. Close it, and write a quote inside a cell as "".`,
    );
  }
}

function checkedCell(cell: string, { index }: { index: number }): string {
  checkColumns(index + 1);
  return cell;
}

function keptItsQuotes(cell: string): boolean {
  return cell.startsWith('"') && (cell.trimEnd().endsWith('"') || cell.includes('\n'));
}

function parseRow(parse: Parse, raw: string, options: object): string[] | undefined {
  try {
    return parse(raw, options)[0];
  } catch {
    return undefined;
  }
}

function isUnclosed(error: unknown): boolean {
  return (error as { code?: string }).code === 'CSV_QUOTE_NOT_CLOSED';
}
