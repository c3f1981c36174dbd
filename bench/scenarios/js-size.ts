import { execSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { record } from '../harness/record.ts';
import { printTable } from '../harness/report.ts';

interface Check {
  name: string;
  size: number;
  sizeLimit: number;
}

const cwd = fileURLToPath(new URL('../../', import.meta.url));
execSync('npm run build && npx tsx scripts/bundle-for-size.ts', { cwd, encoding: 'utf8' });

// It exits with 1 over a limit, which here is a missed target and no failure.
const { stdout } = spawnSync('npx size-limit --json', { cwd, shell: true, encoding: 'utf8' });
const checks = JSON.parse(stdout) as Check[];
if (!Array.isArray(checks)) throw new Error(`size-limit failed: ${stdout}`);

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;
printTable("js-size: size-limit's figures for a fresh build", [
  ['', 'gzipped', 'limit'],
  ...checks.map(({ name, size, sizeLimit }) => [name, kilobytes(size), kilobytes(sizeLimit)]),
]);
for (const { name, size, sizeLimit } of checks) {
  record({
    work: `gzipped JS. ${name}`,
    unit: 'kB',
    ours: size / 1000,
    target: { atMost: sizeLimit / 1000 },
  });
}
