import { badData, type Settings } from '../problems.ts';
import { Table } from '../table/table.ts';
import { checkLength, type Text } from '../text.ts';
import { detectDelimiter } from './delimiter.ts';

type Parse = (text: string, options: object) => string[][];

const SAMPLE_CHARACTERS = 1 << 16;

export async function readDelimited(
  text: Text,
  settings: Settings,
): Promise<Record<string, unknown>[]> {
  let sample = '';
  for await (const piece of text()) {
    sample += piece;
    if (sample.length > SAMPLE_CHARACTERS) break;
  }
  const declared = /^"?sep=(.)"?[,;\t ]*\n/i.exec(sample)?.[1];
  const delimiter = settings.delimiter ?? declared ?? detectDelimiter(sample, settings);
  const { parse } = (
    typeof Buffer === 'function'
      ? await import('csv-parse/sync')
      : await import('csv-parse/browser/esm/sync')
  ) as { parse: Parse };

  const table = new Table(settings, 'line', delimiter === ';');
  let line = 1;
  let skipsLine = declared !== undefined;
  let pending = '';
  let retryAt = 0;
  const flush = (end: number, isLast: boolean): void => {
    const batch = pending.slice(0, end);
    const isQuoted = batch.includes('"');
    const rows = isQuoted
      ? parseQuoted(parse, batch, delimiter, line, isLast)
      : batch
          .split('\n')
          .slice(0, -1)
          .map((row) => row.split(delimiter));
    // A quoted cell goes on in the next piece. Doubling keeps the retries linear.
    retryAt = rows ? 0 : pending.length * 2;
    if (!rows) return;
    for (const row of rows) {
      const lines = isQuoted ? linesIn(row) : 1;
      table.add(row, line);
      line += lines;
    }
    pending = pending.slice(end);
  };
  for await (const piece of text()) {
    pending += skipsLine ? piece.slice(piece.indexOf('\n')) : piece;
    skipsLine = false;
    checkLength(pending);
    if (pending.length >= retryAt) flush(lastEndOutsideQuotes(pending) || pending.length, false);
  }
  flush(pending.length, true);
  return table.finish();
}

/** A likely end of a row. The parser has the last word, since a quote may be a plain character. */
function lastEndOutsideQuotes(text: string): number {
  let end = 0;
  let isInside = false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 34) isInside = !isInside;
    else if (code === 10 && !isInside) end = index + 1;
  }
  return end;
}

function linesIn(row: readonly string[]): number {
  let lines = 1;
  for (const cell of row) if (cell.includes('\n')) lines += cell.split('\n').length - 1;
  return lines;
}

/** The rows, or nothing if the text ends inside a quoted cell and more is to come. */
function parseQuoted(
  parse: Parse,
  text: string,
  delimiter: string,
  firstLine: number,
  isLast: boolean,
): string[][] | undefined {
  const options = { delimiter, record_delimiter: '\n', relax_column_count: true, trim: true };
  try {
    return parse(text, options);
  } catch (error) {
    if (isUnclosed(error) && !isLast) return undefined;
  }
  // A stray quote, as in `5" pipe`, is a character, unless it would swallow the next row.
  let line = firstLine;
  const on_record = (row: string[]): string[] => {
    if (row.some((cell) => cell.startsWith('"') && cell.includes('\n')))
      throw new Error('Stray quote');
    line += linesIn(row);
    return row;
  };
  try {
    return parse(text, { ...options, trim: false, ltrim: true, relax_quotes: true, on_record });
  } catch (error) {
    if (isUnclosed(error) && !isLast) return undefined;
    throw badData(
      `The row on line ${line} opens a quote that it does not close. Close it, and write a quote inside a cell as "".`,
      error,
    );
  }
}

function isUnclosed(error: unknown): boolean {
  return (error as { code?: string }).code === 'CSV_QUOTE_NOT_CLOSED';
}
