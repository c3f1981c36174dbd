import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { projectRoot } from '../../scripts/entries.ts';

declare module 'vitest' {
  interface ProvidedContext {
    appRoot: string;
  }
}

function installedVersion(name: string): string {
  const file = join(projectRoot, 'node_modules', name, 'package.json');
  return JSON.parse(readFileSync(file, 'utf8')).version;
}

/** Packs the project and installs the tarball in an app outside the checkout. */
export default function installApp(project: TestProject) {
  const appRoot = realpathSync(mkdtempSync(join(tmpdir(), 'lyra-app-')));
  const run = (command: string) => execSync(command, { cwd: appRoot, encoding: 'utf8' });

  cpSync(join(import.meta.dirname, 'app'), appRoot, { recursive: true });
  const tarball = run(`npm pack "${projectRoot}" --loglevel=error`).trim().split('\n').at(-1);
  const dependencies = {
    'lyra-react': `file:${tarball}`,
    react: installedVersion('react'),
    'react-dom': installedVersion('react-dom'),
  };
  writeFileSync(join(appRoot, 'package.json'), JSON.stringify({ type: 'module', dependencies }));
  run('npm install --prefer-offline --no-audit --no-fund --loglevel=error');
  run('node build-bundle.js');

  project.provide('appRoot', appRoot);
  return () => rmSync(appRoot, { recursive: true });
}
