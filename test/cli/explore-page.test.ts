import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { buildExplore } from '../../scripts/build-explore.ts';
import { explore } from '../../src/cli/explore/serve.ts';
import { createBundle } from '../../src/engine/index.ts';
import { setUpPages } from '../setup/playwright.ts';

const MARKUP = '<img src=x>';
const records = Array.from({ length: 1000 }, (_, index) => ({
  name: index === 0 ? MARKUP : `${index % 10 === 1 ? 'Harbour' : 'Hill'} ${index}`,
  [MARKUP]: index % 4 === 0 ? 'north' : 'south',
  year: 1990 + (index % 30),
  price: 1000.5 + index,
  sold: '2024-03-04',
  place: { tags: ['a', 'b'], open: true },
  note: null,
  ...(index === 999 && { late: { found: 1 } }),
}));

const openPage = setUpPages();
const pageDirectory = mkdtempSync(join(tmpdir(), 'lyra-explore-'));
beforeAll(async () => {
  await buildExplore(pageDirectory);
  return () => rmSync(pageDirectory, { recursive: true });
});

async function open(bytes) {
  const { url, close } = await explore(bytes, { pageDirectory });
  onTestFinished(close);
  const opened = await openPage();
  await opened.page.goto(url);
  return { ...opened, url };
}

test('the page formats, sorts, filters and searches a table, and markup stays text', async () => {
  const bundle = await createBundle(records, {
    datasetId: MARKUP,
    equal: [MARKUP],
    ranges: ['year', 'price', 'sold'],
    search: ['name'],
  });
  const { page, errors, url } = await open(bundle.serialize('binary'));
  const soon = (read) => expect.poll(read, { timeout: 20_000 });
  const firstRow = () => page.getByRole('row').nth(1).getByRole('cell').allTextContents();
  const total = () => page.locator('[data-lyra=result-count]').textContent();

  await soon(firstRow).toEqual([
    MARKUP,
    'north',
    '1990',
    '1,000.5',
    'Mar 4, 2024',
    'tags: [a, b], open: Yes',
    '–',
  ]);
  expect(await page.getByRole('row').count()).toBeLessThan(50);
  expect(await page.locator('main img, h1 img').count()).toBe(0);

  const price = page.getByRole('columnheader', { name: 'price' }).getByRole('button');
  await price.click();
  await price.click();
  await soon(firstRow).toEqual(expect.arrayContaining(['Hill 999', 'found: 1']));

  await page.getByRole('checkbox', { name: /^south/ }).click();
  await soon(total).toMatch(/^750 /);
  await page.getByRole('searchbox').fill('harbour');
  await page.waitForURL(/harbour/);
  await page.reload();
  await soon(total).toMatch(/^100 /);
  await soon(firstRow).toContain('Harbour 991');
  expect(await page.locator('mark').first().textContent()).toBe('Harbour');

  await page.setViewportSize({ width: 360, height: 720 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await page.getByRole('table').evaluate((table) => table.scrollWidth)).toBeGreaterThan(600);

  await page.goto(`${url}?q=${encodeURIComponent(`${MARKUP} nowhere`)}`);
  await page.getByRole('heading', { name: 'No rows match' }).waitFor();
  expect(await page.locator('main img').count()).toBe(0);
  await page.getByRole('button', { name: 'Clear the filters' }).click();
  await soon(total).toMatch(/^1,000 /);
  expect(errors).toEqual([]);
});

test('markup in a dataset id, a field name, a value or the URL stays text', async () => {
  const marked = (word) => `"'></title><x-markup>${word}&amp;`;
  const [facet, range, text] = ['facet', 'range', 'text'].map(marked);
  const rows = [1, 2].map((n) => ({
    [facet]: marked(`value${n}`),
    [range]: n,
    [text]: marked('harbour'),
    nested: { [marked('key')]: [marked('element')] },
  }));
  const config = { datasetId: marked('id'), equal: [facet], ranges: [range], search: [text] };
  const { page, errors, url } = await open((await createBundle(rows, config)).serialize('binary'));
  const choices = { q: marked('harbour'), [`not.${facet}`]: marked('link'), sort: range };
  await page.goto(`${url}?${new URLSearchParams(choices)}`);
  await page.locator('mark').first().waitFor();

  const shown = await page.locator('body').textContent();
  for (const word of [
    'id',
    'facet',
    'range',
    'text',
    'value1',
    'harbour',
    'key',
    'element',
    'link',
  ]) {
    expect(shown).toContain(marked(word));
  }
  expect(await page.title()).toBe(`${marked('id')} · lyra explore`);
  expect(await page.locator('x-markup').count()).toBe(0);
  expect(errors).toEqual([]);
});

test('a bundle that does not load is explained', async () => {
  const { page } = await open(Buffer.from('<x-markup>'));
  expect(await page.getByRole('alert').textContent()).toMatch(
    /did not load.*<x-markup>.*Try again/,
  );
  expect(await page.locator('x-markup').count()).toBe(0);
});

test('the licences of the libraries inside the page go with it', () => {
  const notices = readFileSync(join(pageDirectory, 'licenses.txt'), 'utf8');
  for (const name of ['react', 'react-dom', 'comlink', '@tanstack/virtual-core']) {
    expect(notices).toContain(`## ${name} `);
  }
});
