import { execSync } from 'node:child_process';
import { copyFileSync, cpSync, existsSync, mkdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { projectRoot } from '../../scripts/entries.ts';
import { install, scratchFolder } from '../package/install.ts';
import { BUILD_BUNDLE, PRODUCTS } from './set-up-app.ts';

const GENERATED = new Set(['.git', '.cache', 'node_modules', 'dist']);

test('an install from a git URL builds the package, with its command', () => {
  const [repository, app] = [scratchFolder(), scratchFolder()];
  onTestFinished(() => [repository, app].forEach((folder) => rmSync(folder, { recursive: true })));
  const run = (command, cwd) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });

  // A repository of its own, so that uncommitted changes are tested too.
  cpSync(projectRoot, repository, {
    recursive: true,
    filter: (path) => !GENERATED.has(basename(path)),
  });
  run('git init && git add --all', repository);
  run('git -c user.name=test -c user.email=test@example.com commit --message Snapshot', repository);

  install(app, { 'lyra-react': `git+${pathToFileURL(repository).href}` });
  copyFileSync(PRODUCTS, join(app, 'products.csv'));
  mkdirSync(join(app, 'public'));
  run(BUILD_BUNDLE, app);
  const total = `require('lyra-react/engine').LyraBundle.load(fs.readFileSync('public/products.lyra')).query().total`;
  expect(run(`node --print "String(${total})"`, app).trim()).toBe('3');
  for (const file of ['index.d.ts', 'worker.js', 'explore/index.html']) {
    expect(existsSync(join(app, 'node_modules/lyra-react/dist', file)), file).toBe(true);
  }
});
