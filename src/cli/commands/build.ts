import { gzipSync } from 'node:zlib';
import type { LyraBundle } from '../../engine/bundle.ts';
import { buildData, DATA_FLAGS } from '../build-data.ts';
import { isBundleFile } from '../bundle-file.ts';
import type { Command } from '../command.ts';
import { quotePath, UsageError } from '../errors.ts';
import { formatRecords, formatSize } from '../figures.ts';
import { requireReadable } from '../input-file.ts';
import { replaceFile, requireWritable } from '../output-file.ts';

const FORMATS = ['packed', 'columnar', 'json'] as const;

export const build: Command = {
  usage: 'build <data>',
  summary: 'Build a bundle from CSV, TSV, JSON, JSON Lines, Parquet or xlsx',
  flags: {
    '-o, --output <file>': 'Where to write the bundle (required)',
    '--format <name>': "The bundle's format: packed (default), columnar or json",
    '--gzip': 'Compress the bundle; a name that ends in .gz does too',
    ...DATA_FLAGS,
  },
  examples: [
    'lyra build cities.csv -o cities.lyra',
    'lyra build cities.csv -o cities.lyra --equal country --ranges population --search name',
    'lyra build sales.xlsx -o sales.lyra.gz --sheet Orders --types zip:string',
    'lyra build books.jsonl -o books.lyra --config books.config.js',
  ],

  async run(call, terminal) {
    const input = call.args[0]!;
    const output = call.text('output');
    if (!output) throw new UsageError('Say where to write the bundle, as in -o data.lyra.');
    const format = call.choice('format', FORMATS) ?? 'packed';
    const config = call.text('config');
    if (config !== undefined) await requireReadable(config);
    if (await isBundleFile(input)) {
      throw new UsageError(`${quotePath(input)} is a bundle already. Name a data file.`);
    }
    await requireWritable(output, { input, config });

    const bundle = await buildData(call, terminal);
    terminal.progress('Writing…');
    const plain = serialize(bundle, format);
    const bytes = call.has('gzip') || /\.gz$/i.test(output) ? gzipSync(plain) : plain;
    await replaceFile(output, bytes);
    const records = formatRecords(bundle.query({ limit: 0 }).total);
    await terminal.print(`Wrote ${quotePath(output)}: ${records}, ${formatSize(bytes.length)}`);
  },
};

function serialize(bundle: LyraBundle, format: (typeof FORMATS)[number]): Uint8Array {
  if (format !== 'json') return bundle.serialize('binary', { layout: format });
  try {
    return Buffer.from(JSON.stringify(bundle));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new Error('The bundle is too big for one JSON text. Use --format packed.');
  }
}
