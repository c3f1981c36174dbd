import { execSync } from 'node:child_process';
import { copyFileSync, cpSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, inject } from 'vitest';
import { install, scratchFolder } from '../package/install.ts';

export const PRODUCTS = join(import.meta.dirname, '../package/app/products.csv');
export const BUILD_BUNDLE =
  'npx --no lyra build products.csv -o public/products.lyra --equal colour --ranges price --search name';

/** Installs the tarball in a copy of an app, builds its bundle, then the app. Gives its root. */
export function setUpApp(name: string, packages: Record<string, string>, buildCommand: string) {
  const root = scratchFolder();
  beforeAll(() => {
    cpSync(join(import.meta.dirname, name), root, { recursive: true });
    copyFileSync(PRODUCTS, join(root, 'products.csv'));
    mkdirSync(join(root, 'public'), { recursive: true });
    install(root, { 'lyra-react': `file:${inject('tarball')}`, ...packages });
    for (const command of [BUILD_BUNDLE, buildCommand]) {
      execSync(command, { cwd: root, stdio: ['ignore', 'inherit', 'inherit'] });
    }
  });
  afterAll(() => rmSync(root, { recursive: true }));
  return root;
}
