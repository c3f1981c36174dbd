import { spawnSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describeMachine } from './harness/record.ts';
import { recordingOf, report } from './report/report.ts';

/** These lead the run, the table and the chart. The others follow by name. */
const LEADING = [
  'clicks',
  'drag',
  'sorted',
  'typing',
  'misspelling',
  'search-load',
  'flights-load',
  'nested-load',
];

const directory = fileURLToPath(new URL('scenarios', import.meta.url));
const files = readdirSync(directory).filter((file) => file.endsWith('.ts'));
const scenarios = [...new Set([...LEADING, ...files.map((file) => basename(file, '.ts')).sort()])];
const known = [...scenarios, 'report'];
const asked = process.argv.slice(2);

const unknown = asked.filter((name) => !known.includes(name));
if (unknown.length > 0) {
  console.error(`Unknown scenario: ${unknown.join(', ')}. Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

function run(name: string): void {
  // A scenario that fails or does not run must leave no figures for the report.
  const forget = (): void => rmSync(recordingOf(name), { force: true });
  forget();
  const startedAt = performance.now();
  // A process of its own, so that no scenario inherits another's heap or compiled code.
  const flags = [...process.execArgv, '--expose-gc', '--max-old-space-size=4096'];
  const { status } = spawnSync(process.execPath, [...flags, join(directory, `${name}.ts`)], {
    stdio: 'inherit',
  });
  console.log(`  (${name} took ${Math.round((performance.now() - startedAt) / 1000)} s)`);
  if (status !== 0) {
    forget();
    console.error(`The scenario "${name}" failed.`);
    process.exitCode = 1;
  }
}

console.log(describeMachine());
for (const name of asked.length > 0 ? asked : known) {
  if (name === 'report') report(scenarios);
  else run(name);
}
