import { printable } from '../../contract/printable.ts';
import { readBundleFile } from '../bundle-file.ts';
import { reportOn, type BundleReport } from '../bundle-report.ts';
import type { Command } from '../command.ts';
import { formatCount, formatRecords, formatSize } from '../figures.ts';

const TEXT_COLUMNS = 3;

export const inspect: Command = {
  usage: 'inspect <bundle>',
  summary: "Show a bundle's fields, their distinct values and their bytes",
  flags: { '--json': 'Print the same as JSON' },
  examples: ['lyra inspect cities.lyra', 'lyra inspect cities.lyra.gz --json'],

  async run(call, terminal) {
    const { opened, fileBytes, isGzipped } = await readBundleFile(call.args[0]!, reportOn);
    const { fields, ...facts } = opened;
    if (call.has('json')) {
      return terminal.print(
        JSON.stringify({ ...facts, gzip: isGzipped, fileBytes, fields }, null, 2),
      );
    }
    const { datasetId, records, format, builtAt, packedBytes } = facts;
    const lines = [
      printable(`${datasetId}: ${formatRecords(records)}, built ${builtAt}`),
      `${format}${isGzipped ? ', gzipped' : ''}, ${formatSize(fileBytes)}`,
      '',
      ...align(tableOf(opened)),
    ];
    if (format !== 'packed' || isGzipped) {
      lines.push(
        '',
        `Bytes are those of the packed format without gzip: ${formatSize(packedBytes)}.`,
      );
    }
    return terminal.print(lines.join('\n'));
  },
};

function tableOf({ fields, otherBytes }: BundleReport): string[][] {
  return [
    ['Field', 'Type', 'Use', 'Distinct', 'Bytes', 'Search bytes'],
    ...fields.map(({ name, type, uses, distinct, bytes, searchBytes }) => [
      printable(name),
      type ?? '',
      uses.join(', '),
      distinct === null ? '' : formatCount(distinct),
      formatCount(bytes),
      uses.includes('search') ? formatCount(searchBytes) : '',
    ]),
    ['(other)', '', '', '', formatCount(otherBytes), ''],
  ];
}

function align(rows: string[][]): string[] {
  const widths = rows[0]!.map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column]!.length), 0),
  );
  const pad = (cell: string, column: number): string =>
    column < TEXT_COLUMNS ? cell.padEnd(widths[column]!) : cell.padStart(widths[column]!);
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}
