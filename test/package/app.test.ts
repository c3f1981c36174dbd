import { createRequire } from 'node:module';
import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { build, createServer, preview } from 'vite';
import { beforeAll, describe, expect, inject, onTestFinished, test, vi } from 'vitest';
import { setUpPages } from '../setup/playwright.ts';

const root = inject('appRoot');
const openPage = setUpPages();

const { lyra } = createRequire(join(root, 'package.json'))('lyra-react/vite');
const config = { equal: ['colour'], ranges: ['price'], search: ['name'] };

const appConfig = () => ({
  root,
  base: '/shop/',
  configFile: false as const,
  logLevel: 'error' as const,
  plugins: [react(), lyra({ files: { 'products.csv': { config } } })],
  server: { host: '127.0.0.1', port: 0 },
  preview: { host: '127.0.0.1', port: 0 },
});

/** Ticks a facet, and gives what the page showed and which workers it ran. */
async function tickRed(url) {
  const { page, errors } = await openPage();
  await page.goto(url);
  await page.getByRole('heading', { name: '3 products' }).waitFor();
  await page.getByRole('checkbox', { name: /red/ }).click();
  await page.getByRole('heading', { name: '2 products' }).waitFor();
  const rows = await page
    .getByRole('listitem')
    .getByText(/Kettle|Mug|Teapot/)
    .allTextContents();
  return { rows, errors, workers: page.workers().map((worker) => worker.url()) };
}

const IN_A_BLOB_WORKER = {
  rows: ['Kettle', 'Mug'],
  errors: [],
  workers: [expect.stringMatching(/^blob:/)],
};

describe('a production build', () => {
  let url;
  let modules;

  beforeAll(async () => {
    vi.stubEnv('NODE_ENV', 'production');
    const input = [join(root, 'index.html'), join(root, 'strict.html')];
    const { output } = await build({ ...appConfig(), build: { rolldownOptions: { input } } });
    modules = output.flatMap((file) => file.moduleIds ?? []).join('\n');
    const server = await preview(appConfig());
    vi.unstubAllEnvs();
    url = server.resolvedUrls!.local[0];
    return () => server.close();
  });

  test('filters in a worker, with no worker file and no bundler setting', async () => {
    expect(await tickRed(url)).toEqual(IN_A_BLOB_WORKER);
  });

  test('ships no parser', () => {
    expect(modules).toContain('lyra-react/dist/react/');
    expect(modules).not.toMatch(
      /csv-parse|hyparquet|read-excel-file|lyra-react\/dist\/(input|cli|vite)\//,
    );
  });

  test('filters under a strict CSP with lyra-react/worker.js', async () => {
    expect(await tickRed(`${url}strict.html`)).toEqual({
      ...IN_A_BLOB_WORKER,
      workers: [expect.stringMatching(/^http:.*\/worker.*\.js$/)],
    });
  });
});

test('a development server filters in a worker', async () => {
  const server = await (await createServer(appConfig())).listen();
  onTestFinished(() => server.close());
  expect(await tickRed(server.resolvedUrls!.local[0])).toEqual(IN_A_BLOB_WORKER);
});
