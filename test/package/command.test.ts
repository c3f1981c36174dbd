import { execSync } from 'node:child_process';
import { expect, inject, test } from 'vitest';
import { setUpPages } from '../setup/playwright.ts';
import { startServer } from './start-server.ts';

const root = inject('appRoot');
const openPage = setUpPages();
const run = (command) => execSync(command, { cwd: root, encoding: 'utf8', stdio: 'pipe' });

test('the installed command builds a bundle that the engine reads', () => {
  run('npx --no lyra build products.csv -o built.lyra --equal colour');
  const count = `require('lyra-react/engine').LyraBundle.load(fs.readFileSync('built.lyra')).query({ equal: { colour: 'red' } }).total`;
  expect(run(`node --print "String(${count})"`).trim()).toBe('2');
});

test('the installed command serves a dashboard of a file', async () => {
  const args = [
    'node_modules/lyra-react/dist/cli/main.js',
    'explore',
    'products.csv',
    '--port',
    '0',
  ];
  const { page, errors } = await openPage();
  await page.goto(await startServer(args, root));
  await page.getByText('Teapot').first().waitFor();
  await page.getByRole('searchbox').first().fill('kettle');
  await page.getByRole('row', { name: /Teapot/ }).waitFor({ state: 'detached' });
  await page.getByRole('row', { name: /Kettle/ }).waitFor();
  expect(errors).toEqual([]);
});
