import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { LyraBundle } from 'lyra-react/engine';
import { lyra } from 'lyra-react/vite';
import { build, createLogger, createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { setUpPages } from '../setup/playwright.ts';

const openPage = setUpPages();
const CSV = 'name,colour\nKettle,red\nMug,red\nTeapot,blue\n';

function makeApp(file = 'data.csv', text = CSV) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'lyra-vite-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const root = join(folder, 'app');
  const files = {
    [file]: text,
    'package.json': '{}',
    'main.js': `import url from './${file}?lyra'; globalThis.bundleUrl = url;`,
    'index.html': '<script type="module" src="./main.js"></script>',
  };
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

const configOf = (root, options) => ({
  root,
  base: '/shop/',
  configFile: false,
  logLevel: 'silent',
  plugins: [lyra(options)],
});

async function buildApp(root, options?, settings = {}) {
  const { output } = await build({
    ...configOf(root, options),
    build: { write: false, ...settings },
  });
  const asset = output.find(({ fileName }) => fileName.endsWith('.lyra'));
  return {
    code: output[0].code,
    name: asset?.fileName,
    bundle: asset && LyraBundle.load(asset.source),
  };
}

async function serve(root, options?) {
  const server = await createServer({
    ...configOf(root, options),
    server: { host: '127.0.0.1', port: 0 },
  });
  onTestFinished(() => server.close());
  return (await server.listen()).resolvedUrls!.local[0];
}

/** The number of records in the bundle that the page points to. */
async function totalIn(page) {
  const path = await page.evaluate(() => globalThis.bundleUrl);
  const response = await fetch(new URL(path, page.url()));
  return LyraBundle.load(new Uint8Array(await response.arrayBuffer())).query().total;
}

test('a data file becomes a hashed asset, with one URL in browser and server builds', async () => {
  const root = makeApp();
  const { code, name, bundle } = await buildApp(root);
  expect(name).toMatch(/^assets\/data-[\w-]{8}\.lyra$/);
  expect(bundle.query().total).toBe(3);
  expect(code).toContain(`/shop/${name}`);
  expect((await buildApp(root, {}, { ssr: 'main.js' })).code).toContain(`/shop/${name}`);
});

test('the hash and the timestamp follow the data, not the time or the folder', async () => {
  const first = await buildApp(makeApp());
  const other = await buildApp(makeApp('data.csv', `${CSV}Pan,blue\n`));
  expect((await buildApp(makeApp())).name).toBe(first.name);
  expect(other.name).not.toBe(first.name);
  expect(other.bundle.snapshot().builtAt).not.toBe(first.bundle.snapshot().builtAt);
});

test.each([
  ['data.json', '[{"name":"Mug"},{"name":"Pan"}]'],
  ['my données.csv', 'name,price\nMug,1\nPan,2\n'],
])('%s is built and served', async (file, text) => {
  const root = makeApp(file, text);
  expect((await buildApp(root)).bundle.query().total).toBe(2);
  const { page } = await openPage();
  await page.goto(await serve(root));
  expect(await totalIn(page)).toBe(2);
});

test('an inferred config is logged, and a given one is not', async () => {
  const logOf = async (options) => {
    const lines = [];
    const customLogger = { ...createLogger('silent'), info: (line) => lines.push(line) };
    await build({ ...configOf(makeApp(), options), customLogger, build: { write: false } });
    return lines.join('\n');
  };
  expect(await logOf({})).toMatch(/data.csv: Inferred this config[^]*"equal": \["colour"\]/);
  const files = { 'data.csv': { config: { equal: ['name'] } } };
  expect(await logOf({ files })).not.toContain('Inferred');
});

test("a file's config is used", async () => {
  const config = { datasetId: 'shop', equal: ['name'], builtAt: '2025-01-01T00:00:00.000Z' };
  const { bundle } = await buildApp(makeApp(), { files: { 'data.csv': { config } } });
  expect(bundle.snapshot()).toMatchObject({ datasetId: 'shop', builtAt: config.builtAt });
  expect(bundle.query({ equal: { name: 'Mug' } }).total).toBe(1);
});

test.each([
  [{ files: { 'dta.csv': {} } }, /settings for "dta.csv".*does not exist/],
  [{ files: { 'data.csv': { equal: ['name'] } } }, /no option "equal"/],
  [{ 'data.csv': {} }, /no option "data.csv"/],
])('%j is refused', async (options, message) => {
  await expect(buildApp(makeApp(), options)).rejects.toThrow(message);
});

test('the page reloads when the data changes, and recovers from a broken file', async () => {
  const root = makeApp();
  const { page } = await openPage();
  const connected = page.waitForEvent('console', (message) => message.text().includes('connected'));
  await page.goto(await serve(root));
  await connected;
  expect(await totalIn(page)).toBe(3);

  const save = (text) => writeFileSync(join(root, 'data.csv'), text);
  save(`${CSV}"Pan,blue\n`);
  await page
    .locator('vite-error-overlay')
    .getByText(/line \d/i)
    .first()
    .waitFor();
  save(`${CSV}Pan,blue\n`);
  await page.waitForFunction(() => globalThis.bundleUrl);
  expect(await totalIn(page)).toBe(4);
});

test('the development server keeps to server.fs, unless the file is listed', async () => {
  const root = makeApp('../outside.csv');
  const { page } = await openPage();
  await page.goto(await serve(root));
  await page
    .locator('vite-error-overlay')
    .getByText(/may not serve/)
    .first()
    .waitFor();
  await page.goto(await serve(root, { files: { '../outside.csv': {} } }));
  expect(await totalIn(page)).toBe(3);
});
