import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const directory = fileURLToPath(new URL('scenarios', import.meta.url));
const known = readdirSync(directory)
  .filter((file) => file.endsWith('.ts'))
  .map((file) => basename(file, '.ts'))
  .sort();
const asked = process.argv.slice(2);

const unknown = asked.filter((name) => !known.includes(name));
if (unknown.length > 0) {
  console.error(`Unknown scenario: ${unknown.join(', ')}. Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

const cores = cpus();
console.log(`Node ${process.versions.node}, ${cores.length} × ${cores[0]?.model ?? 'unknown CPU'}`);

for (const name of asked.length > 0 ? asked : known) {
  // A process of its own, so that no scenario inherits another's heap or compiled code.
  const flags = [...process.execArgv, '--expose-gc', '--max-old-space-size=4096'];
  const { status } = spawnSync(process.execPath, [...flags, join(directory, `${name}.ts`)], {
    stdio: 'inherit',
  });
  if (status !== 0) {
    console.error(`The scenario "${name}" failed.`);
    process.exitCode = 1;
  }
}
