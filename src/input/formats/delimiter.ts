import { quote } from '../../contract/nearest-name.ts';
import { option, type Settings } from '../problems.ts';
import { commonest } from '../table/header.ts';

// In order of preference: a comma is the likeliest to be part of a value.
const DELIMITERS = ['\t', ';', '|', ','];

/** The delimiter that splits the most lines into the same number of cells. */
export function detectDelimiter(sample: string, settings: Settings): string {
  const lines = sample
    .slice(0, 1 << 18)
    .replace(/(?<=^|[\t;|,]) ?"[^"]*(""[^"]*)*"/gm, 'x')
    .split('\n')
    .slice(Math.max(0, (settings.headerRow ?? 0) - 1))
    .filter((line) => line.trim() !== '')
    .slice(0, 200);
  const [best, next] = DELIMITERS.map((delimiter) => {
    const counts = lines.map((line) => line.split(delimiter).length);
    const cells = commonest(counts.filter((count) => count > 1));
    return { delimiter, cells, lines: counts.filter((count) => count === cells).length };
  }).sort((a, b) => b.lines - a.lines || b.cells - a.cells);
  if (!best?.lines) return ',';
  // A stray mark in a file of one column.
  if (best.lines * 2 <= lines.length && best.lines < 2 && !lines[0]?.includes(best.delimiter))
    return ',';
  if (next?.lines === best.lines && next.cells === best.cells) {
    settings.onWarning(
      `Both ${quote(best.delimiter)} and ${quote(next.delimiter)} could separate the cells. ` +
        `The first was used; to change that, set ${option('delimiter')}.`,
    );
  }
  return best.delimiter;
}
