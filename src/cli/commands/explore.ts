import { LyraBundle } from '../../engine/bundle.ts';
import type { Call } from '../arguments.ts';
import { buildData, DATA_FLAGS } from '../build-data.ts';
import { isBundleFile, readBundleFile } from '../bundle-file.ts';
import type { Command } from '../command.ts';
import { quotePath, UsageError } from '../errors.ts';
import { explore as serve } from '../explore/serve.ts';
import { onInterrupt } from '../signals.ts';
import type { Terminal } from '../terminal.ts';

export const explore: Command = {
  usage: 'explore <file>',
  summary: 'Serve a dashboard of a data file or a bundle on 127.0.0.1',
  flags: { '--port <n>': 'The port; a free one by default', ...DATA_FLAGS },
  examples: [
    'lyra explore cities.csv',
    'lyra explore cities.lyra --port 4000',
    'lyra explore sales.csv --equal region,product --ranges day --date-order dmy',
  ],

  async run(call, terminal) {
    const port = call.integer('port', 0, 65_535);
    const server = await serve(await bundleBytes(call, terminal), { port });
    const interrupted = new Promise((resolve) => onInterrupt(resolve));
    await terminal.print(server.url);
    terminal.note('Open that address in a browser. Ctrl-C stops the server.');
    await interrupted;
    await server.close();
  },
};

async function bundleBytes(call: Call, terminal: Terminal): Promise<Uint8Array> {
  const path = call.args[0]!;
  if (!(await isBundleFile(path))) return (await buildData(call, terminal)).serialize('binary');
  const unused = Object.keys(DATA_FLAGS)
    .map((flag) => flag.slice(2).split(' ')[0]!)
    .find((flag) => call.has(flag));
  if (unused) {
    throw new UsageError(`--${unused} is for a data file, and ${quotePath(path)} is a bundle.`);
  }
  // Loaded here too, so that a damaged file is told at once and not in the page.
  return (await readBundleFile(path, (bytes) => LyraBundle.load(bytes))).bytes;
}
