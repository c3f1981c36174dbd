import { expect, test } from 'vitest';
import { startServer } from '../package/start-server.ts';
import { setUpPages } from '../setup/playwright.ts';
import { setUpApp } from './set-up-app.ts';

process.env.NEXT_TELEMETRY_DISABLED = '1';
// Next.js chooses its own mode, and warns of the test runner's.
delete process.env.NODE_ENV;

const NEXT = 'node_modules/next/dist/bin/next';
const root = setUpApp('next', { next: '16.5.2' }, `node ${NEXT} build`);
const openPage = setUpPages();

async function textServedAt(url) {
  const html = await (await fetch(url)).text();
  return html.replace(/<script.*?<\/script>/gs, '').replace(/(<[^>]*>|\s)+/g, ' ');
}

test('Next.js renders real counts, hydrates them and filters in a worker', async () => {
  const url = await startServer([NEXT, 'start', '--hostname', '127.0.0.1', '--port', '0'], root);
  expect(await textServedAt(url)).toMatch(/red 2 .*blue 1 .*3 results.*Kettle Mug Teapot/);

  const { page, errors } = await openPage();
  await page.goto(url);
  await page.getByText('Worker: ready').waitFor();
  await page.getByRole('checkbox', { name: /red/ }).click();
  await page
    .getByText(/^2 results/)
    .first()
    .waitFor();
  expect(page.workers()).toHaveLength(1);

  await page.waitForURL(/red/);
  const filtered = await textServedAt(page.url());
  expect(filtered).toMatch(/ 2 results.*Kettle Mug/);
  expect(filtered).not.toContain('Teapot');
  await page.reload();
  await page.getByText('Worker: ready').waitFor();
  expect(await page.getByRole('checkbox', { name: /red/ }).isChecked()).toBe(true);
  expect(errors).toEqual([]);
});
