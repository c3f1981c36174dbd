import { execSync } from 'node:child_process';
import { cpSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { projectRoot } from '../../scripts/entries.ts';
import { install, pack, scratchFolder } from './install.ts';

declare module 'vitest' {
  interface ProvidedContext {
    appRoot: string;
  }
}

/** Packs the project and installs the tarball in an app outside the checkout. */
export default function installApp(project: TestProject) {
  const appRoot = scratchFolder();
  cpSync(join(import.meta.dirname, 'app'), appRoot, { recursive: true });
  install(appRoot, { 'lyra-react': `file:${pack(appRoot)}` });
  // The plugin must meet the Vite that the tests run.
  symlinkSync(
    join(projectRoot, 'node_modules/vite'),
    join(appRoot, 'node_modules/vite'),
    'junction',
  );
  execSync('node build-bundle.js', { cwd: appRoot });

  project.provide('appRoot', appRoot);
  return () => rmSync(appRoot, { recursive: true });
}
