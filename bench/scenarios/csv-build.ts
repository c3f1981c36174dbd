import { strictEqual } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LyraBundle } from 'lyra-react/engine';
import { loadFlights } from '../data/flights.ts';
import { record } from '../harness/record.ts';
import { printNotes, printTable } from '../harness/report.ts';

const COMMAND = fileURLToPath(new URL('../../src/cli/main.ts', import.meta.url));
const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

const flights = (await loadFlights()).map((flight) => ({
  ...flight,
  date: new Date(flight.date).toISOString().replace('.000', ''),
}));
const folder = mkdtempSync(join(tmpdir(), 'lyra-bench-'));
try {
  const [csv, output] = [join(folder, 'flights.csv'), join(folder, 'flights.lyra')];
  const lines = [Object.keys(flights[0]!), ...flights.map(Object.values)].map((cells) =>
    cells.join(),
  );
  writeFileSync(csv, lines.join('\n'));

  const startedAt = performance.now();
  const flags = ['--import', 'tsx', '--import', REPORT_PEAK];
  const run = spawnSync(process.execPath, [...flags, COMMAND, 'build', csv, '-o', output], {
    encoding: 'utf8',
  });
  const seconds = (performance.now() - startedAt) / 1000;
  strictEqual(run.status, 0, run.stderr);
  const peakKilobytes = Number(run.stdout.trim().split('\n').at(-1));

  const bundle = LyraBundle.load(readFileSync(output));
  strictEqual(bundle.query({ limit: 0 }).total, flights.length);
  strictEqual(
    bundle.getRangeSummary('delay').sum,
    flights.reduce((sum, { delay }) => sum + delay, 0),
  );

  const megabytes = (file: string): string => `${(statSync(file).size / 1e6).toFixed(1)} MB`;
  printTable(
    `csv-build: ${flights.length.toLocaleString('en')} flights; the rows and the delays add up`,
    [
      ['', 'time', 'peak memory', 'CSV', 'bundle'],
      [
        'lyra build',
        `${seconds.toFixed(1)} s`,
        `${(peakKilobytes / 1e6).toFixed(2)} GB`,
        megabytes(csv),
        megabytes(output),
      ],
    ],
  );
  printNotes('The whole command in a process of its own, with the config inferred.');
  record({ work: '`lyra build` from CSV, flights 1M', unit: 'ms', ours: seconds * 1000 });
} finally {
  rmSync(folder, { recursive: true });
}
