import { LIMITS } from '../../contract/limits.ts';
import type { Settings } from '../problems.ts';
import { Table } from '../table/table.ts';
import { checkLength, type Text } from '../text.ts';
import { detectDelimiter } from './delimiter.ts';
import { linesIn, parseQuoted, type Parse } from './quoted-rows.ts';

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
          .map((row) => row.split(delimiter, LIMITS.tableColumns + 1));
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
