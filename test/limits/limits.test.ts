import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { createBundle, LyraBundle } from 'lyra-react/engine';
import { readRecords } from 'lyra-react/input';
import { SearchableMap } from 'lyra-react/text';
import { expect, onTestFinished, test, vi } from 'vitest';
import { download } from '../../src/client/load/download.ts';
import { unzip } from '../../src/client/load/unzip.ts';
import { LIMITS } from '../../src/contract/limits.ts';
import { folderWith, lyra } from '../cli/support.ts';
import { savedForms } from '../engine/format/saved-forms.ts';
import { makeWorkbook } from '../input/make-workbook.ts';

test('docs/limits.md lists every limit, with its value', () => {
  const page = readFileSync(new URL('../../docs/limits.md', import.meta.url), 'utf8');
  const rows = page.matchAll(/^\| `(\w+)` +\| +([\d,]+) +\|/gm);
  const listed = Array.from(rows, ([, name, value]) => [name, Number(value.replaceAll(',', ''))]);
  expect(Object.fromEntries(listed)).toEqual(LIMITS);
});

/** For one test, so that it need not take a gigabyte. */
function lower(name, value) {
  const real = LIMITS[name];
  LIMITS[name] = value;
  onTestFinished(() => void (LIMITS[name] = real));
}

const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const nest = (depth, wrap, core) => times(depth, () => 0).reduce(wrap, core);
const build = (items, config?) =>
  createBundle(items, { datasetId: 'test', equal: ['a'], ...config });
const read = (content) => readRecords(Buffer.from(content), { onWarning() {} });
const letters = (count) => times(count, (i) => ({ a: `t${i}` }));
const parquet = (data) => parquetWriteBuffer({ columnData: [{ name: 'a', data, type: 'STRING' }] });
const refusal = (limit) => ({
  name: 'LyraError',
  code: 'LIMIT_EXCEEDED',
  message: expect.stringMatching(
    `is past the limit of ${limit.toLocaleString('en-US')} .+\\. [A-Z].+\\.$`,
  ),
});

function downloadOf(length) {
  vi.stubGlobal('fetch', async () => new Response(new Uint8Array(length)));
  onTestFinished(() => void vi.unstubAllGlobals());
  return download('data.lyra', {}, () => {});
}

test.each([
  ['rows', 'a build', (n) => build(letters(n))],
  ['rows', 'CSV', (n) => read(`a\n${'x\n'.repeat(n)}`)],
  ['rows', 'JSON Lines', (n) => read('{"a":1}\n'.repeat(n))],
  ['rows', 'Parquet', (n) => read(parquet(times(n, String)))],
  ['indexedCells', 'a build', (n) => build(letters(n))],
  ['distinctTexts', 'a build', (n) => build(letters(n))],
  [
    'distinctTexts',
    'a text index',
    (n) => build([{ a: times(n, String).join(' ') }], { search: true }),
  ],
  ['distinctTexts', 'CSV', (n) => read(`a\n${times(n, String).join('\n')}`)],
  [
    'aliasPairs',
    'a build',
    (n) => build([{ a: [1], b: times(n, String) }], { aliases: { b: 'a' } }),
  ],
  [
    'columnarCells',
    'saving',
    async (n) => (await build(letters(n))).serialize('binary', { layout: 'columnar' }),
  ],
  ['unzippedBytes', "the client's gzip", (n) => unzip(gzipSync('a'.repeat(n)))],
  ['unzippedBytes', 'a download', downloadOf],
  ['unzippedBytes', 'gzipped CSV', (n) => read(gzipSync('a'.repeat(n)))],
  ['tableCells', 'CSV', (n) => read(`a\n${'x\n'.repeat(n)}`)],
  ['tableCells', 'Parquet', (n) => read(parquet(times(n, String)))],
  ['tableColumns', 'CSV', (n) => read(times(n, (i) => `c${i}`).join())],
  ['tableColumns', 'quoted CSV', (n) => read(`${times(n, (i) => `"c${i}"`).join()}\n`)],
  ['textCharacters', 'JSON', (n) => read('[{"a":1}]'.padEnd(n - 1))],
])('%s holds for %s', async (name, _, make) => {
  lower(name, 100);
  await make(100);
  await expect(make(101)).rejects.toMatchObject(refusal(100));
});

test.each([
  ['xlsx', makeWorkbook({ A: [['x'.repeat(9000)]] })],
  ['Parquet', parquet(['x'.repeat(9000)])],
])('unzippedBytes holds for %s', async (_, file) => {
  lower('unzippedBytes', 5000);
  await expect(read(file)).rejects.toMatchObject(refusal(5000));
});

test('unzippedBytes holds for a bundle that the command opens', async () => {
  lower('unzippedBytes', 5000);
  const at = folderWith({ 'big.lyra.gz': gzipSync('LYRA4'.padEnd(9000)) });
  const { status, stderr } = await lyra(['inspect', at('big.lyra.gz')]);
  expect([status, stderr]).toEqual([1, expect.stringContaining('past the limit of 5,000 bytes')]);
});

test('tableCells holds for all the sheets of a workbook together', async () => {
  const sheet = '<row r="10000"><c r="IZZ10000"><v>1</v></c></row>';
  await expect(read(makeWorkbook({ A: sheet, B: sheet }))).rejects.toMatchObject(
    refusal(LIMITS.tableCells),
  );
});

test('editTableCells holds for fuzzyGet', () => {
  const map = new SearchableMap([['a', 1]]);
  expect(() => map.fuzzyGet('b'.repeat(1e4), 1e4)).toThrow(
    expect.objectContaining(refusal(LIMITS.editTableCells)),
  );
});

test('a record may be as deep as recordDepth in every format, and no deeper', async () => {
  // Rare keys beside other kinds of value take the most nodes for a level.
  const deep = (depth) => nest(depth, (inner, _, i) => ({ [`k${i}`]: inner, x: 1, y: null }), 1);
  const items = [deep(LIMITS.recordDepth), ...times(20, (a) => ({ a })), 5];
  for (const file of savedForms(await build(items))) {
    expect(LyraBundle.load(file).query().items).toEqual(items);
  }
  await expect(build([deep(LIMITS.recordDepth + 1)])).rejects.toThrow(
    /nested more than 100 levels/,
  );
});

const bundle = await build(
  times(101, (n) => ({ a: 'x', n, title: `fox w${n}` })),
  { ranges: ['n'], search: ['title'] },
);
const clauses = (n) => ({ and: times(n, () => ({})) });
const pastIt = (name) => [
  expect.stringContaining(`past the limit of ${LIMITS[name].toLocaleString('en-US')} `),
];

test.each([
  ['filterDepth', (n) => nest(n, (inner) => ({ and: [inner] }), {})],
  ['filterClauses', clauses],
  ['searchCharacters', (n) => ({ search: 'fox'.padEnd(n) })],
  ['searchWords', (n) => ({ search: 'fox '.repeat(n) })],
  ['searchParts', (n) => ({ search: { queries: times(n - 1, () => '') } })],
  ['searchDepth', (n) => ({ search: nest(n, (inner) => ({ queries: [inner] }), 'fox') })],
])('past %s, nothing matches and a warning says why', (name, make) => {
  expect(bundle.query(make(LIMITS[name])).total).toBe(101);
  expect(bundle.query(make(LIMITS[name] + 1))).toMatchObject({ total: 0, warnings: pastIt(name) });
});

test('a filter that holds itself is refused', () => {
  const filter = { or: [] };
  filter.or.push(filter, filter);
  expect(bundle.query(filter).warnings[0]).toMatch(/past the limit/);
});

test('a filter and its "within" share the limits, also once both are cached', () => {
  lower('filterClauses', 100);
  const ask = () => bundle.getFacetSummary('a', { ...clauses(60), within: clauses(50) });
  const refused = { values: [], warnings: pastIt('filterClauses') };
  expect(ask()).toMatchObject(refused);
  for (const size of [50, 60]) expect(bundle.query(clauses(size)).total).toBe(101);
  expect(ask()).toMatchObject(refused);
});

test('past searchExpansions every call is refused, and none gives a part of the count', () => {
  lower('searchExpansions', 50);
  const search = { text: 'w1', fuzzy: 3 };
  const warnings = pastIt('searchExpansions');
  expect(bundle.query({ search })).toMatchObject({ total: 0, warnings });
  expect(bundle.query({ not: { search } })).toMatchObject({ total: 0, warnings });
  expect(bundle.search(search)).toMatchObject({ count: 0, warnings });
  expect(bundle.getFacetSummary('a', { within: { search } })).toMatchObject({
    values: [],
    warnings,
  });
  expect(bundle.getRangeSummary('n', { search })).toMatchObject({ count: 0, warnings });
  expect(bundle.query({ search: { text: 'w100', fuzzy: 1 } }).total).toBe(2);
});

test('more edits than searchEdits count as that many', () => {
  const totalOf = (extra) => bundle.search(`fox${'q'.repeat(extra)}`, { fuzzy: 99 }).count;
  expect([totalOf(LIMITS.searchEdits), totalOf(LIMITS.searchEdits + 1)]).toEqual([101, 0]);
});

test('past histogramBins there are no bins, and a warning says why', () => {
  const summary = (bins) => bundle.getRangeSummary('n', { bins });
  expect(summary(LIMITS.histogramBins).bins).toHaveLength(LIMITS.histogramBins);
  for (const bins of [LIMITS.histogramBins + 1, times(LIMITS.histogramBins + 2, Number)]) {
    expect(summary(bins)).toMatchObject({
      count: 101,
      bins: [],
      warnings: pastIt('histogramBins'),
    });
  }
});
