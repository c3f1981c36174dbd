import { execSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { record } from '../harness/record.ts';
import { printTable } from '../harness/report.ts';

interface Check {
  name: string;
  size: number;
}

const MAIN_CHUNK_TARGET = 30;
const WORKER_TARGET = 32;

const cwd = fileURLToPath(new URL('../../', import.meta.url));
execSync('npm run build && npx tsx scripts/bundle-for-size.ts', { cwd, encoding: 'utf8' });

// Its own limits guard against growth, and it exits with 1 over one. Here only the sizes matter.
const { stdout } = spawnSync('npx size-limit --json', { cwd, shell: true, encoding: 'utf8' });
const checks = JSON.parse(stdout) as Check[];
if (!Array.isArray(checks)) throw new Error(`size-limit failed: ${stdout}`);

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;
printTable("js-size: size-limit's figures for a fresh build", [
  ['', 'gzipped'],
  ...checks.map(({ name, size }) => [name, kilobytes(size)]),
]);
for (const { name, size } of checks) {
  record({
    work: `gzipped JS. ${name}`,
    unit: 'kB',
    ours: size / 1000,
    target: { atMost: name.includes('worker') ? WORKER_TARGET : MAIN_CHUNK_TARGET },
  });
}
