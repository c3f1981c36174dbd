import { execSync } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { projectRoot } from '../../scripts/entries.ts';

export const scratchFolder = () => realpathSync(mkdtempSync(join(tmpdir(), 'lyra-app-')));

function installedVersion(name: string): string {
  const file = join(projectRoot, 'node_modules', name, 'package.json');
  return JSON.parse(readFileSync(file, 'utf8')).version;
}

/** Builds and packs the project into a folder, and gives the tarball's path. */
export function pack(folder: string): string {
  const output = execSync(`npm pack "${projectRoot}" --loglevel=error`, {
    cwd: folder,
    encoding: 'utf8',
  });
  return join(folder, output.trim().split('\n').at(-1)!);
}

/** Makes a folder an app with React and these packages. */
export function install(appRoot: string, packages: Record<string, string>) {
  const dependencies = {
    react: installedVersion('react'),
    'react-dom': installedVersion('react-dom'),
    ...packages,
  };
  writeFileSync(join(appRoot, 'package.json'), JSON.stringify({ type: 'module', dependencies }));
  execSync('npm install --prefer-offline --no-audit --no-fund --loglevel=error', { cwd: appRoot });
}
