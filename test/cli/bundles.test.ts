import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import type { BundleReport } from '../../src/cli/bundle-report.ts';
import { createBundle } from '../../src/engine/index.ts';
import { build, folderWith, lyra } from './support.ts';

const FIELDS = ['--equal', 'country', '--ranges', 'population', '--search', 'name'];
const report = async (path: string): Promise<BundleReport> =>
  JSON.parse((await lyra(['inspect', path, '--json'])).stdout);

test.each(
  ['packed', 'columnar', 'json'].flatMap((format) =>
    [false, true].map((gzip) => ({ format, gzip })),
  ),
)('inspects and queries $format, gzip $gzip', async ({ format, gzip }) => {
  const at = folderWith();
  await build(at, [...FIELDS, '--format', format, ...(gzip ? ['--gzip'] : [])]);
  expect(await report(at('out.lyra'))).toMatchObject({
    format,
    gzip,
    records: 30,
    fileBytes: statSync(at('out.lyra')).size,
    fields: [
      { name: 'id', uses: ['id'], distinct: 30 },
      { name: 'country', uses: ['facet'], distinct: 2 },
      { name: 'population', uses: ['range'], type: 'number', distinct: 30 },
      { name: 'name', uses: ['search'], distinct: 30 },
    ],
  });
  const asked = '{"equal":{"country":"DE"},"limit":2,"select":["id"]}';
  expect(JSON.parse((await lyra(['query', at('out.lyra'), asked])).stdout)).toMatchObject({
    total: 10,
    items: [{ id: 0 }, { id: 3 }],
  });
  expect((await lyra(['explore', at('out.lyra'), '--id', 'id'])).stderr).toContain('is a bundle');
});

test('gives each field its own bytes, nested ones too', async () => {
  const items = Array.from({ length: 2500 }, (_, n) => ({
    place: { zone: `z${(n * n) % 7}`, notes: [String(n).padStart(40, 'x')] },
  }));
  const bundle = await createBundle(items, { datasetId: 'd', equal: ['place.zone'] });
  const at = folderWith({ 'a.lyra': bundle.serialize('binary') });
  const { fields, otherBytes } = await report(at('a.lyra'));
  const bytesPerRow = fields.map(({ name, bytes }) => [name, Math.floor(bytes / 2500)]);
  // A byte of code per row; 40 bytes of text, a two-byte code and a length.
  expect(bytesPerRow).toEqual([
    ['place.zone', 1],
    ['place', expect.toSatisfy((n) => n >= 40 && n <= 44)],
  ]);
  expect(otherBytes).toSatisfy((bytes: number) => bytes > 0 && bytes < 3000);
  expect((await lyra(['inspect', at('a.lyra')])).stdout).toMatch(
    /^place\.zone +string +facet +4 +2,5\d\d$/m,
  );
  expect(JSON.parse((await lyra(['query', at('a.lyra')])).stdout).items).toEqual(items);
});

test("passes on a query's warnings", async () => {
  const at = folderWith();
  await build(at, FIELDS);
  const { status, stdout, stderr } = await lyra([
    'query',
    at('out.lyra'),
    '{"equal":{"contry":"DE"}}',
  ]);
  expect(JSON.parse(stdout).warnings).toHaveLength(1);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^warning: .*"country"/)]);
});

test.each(['inspect', 'query'])('%s refuses what is not a whole bundle', async (command) => {
  const at = folderWith({ empty: '' });
  await build(at);
  const whole = readFileSync(at('out.lyra'));
  writeFileSync(at('cut'), whole.subarray(0, -9));
  writeFileSync(at('cut.gz'), gzipSync(whole).subarray(0, -9));
  for (const name of ['cities.csv', 'empty', 'cut', 'cut.gz']) {
    expect(await lyra([command, at(name)])).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^error: Cannot open .*\n$/),
    });
  }
});

test('no control character of the data is printed raw, and JSON keeps its values', async () => {
  const odd = 'a\u001b[31m\u009b\u007f\u202e\r\nb';
  const items = [{ [odd]: odd }, { [odd]: odd }];
  const name = `${odd}.json`;
  const at = folderWith({ [name]: JSON.stringify(items) });
  const results = [
    await build(at, [], name),
    await build(at, ['--equal', odd], name),
    await build(at, ['--equal', 'b'], name),
    await lyra(['inspect', at(name)]),
    await lyra(['inspect', at('out.lyra')]),
    await lyra(['inspect', at('out.lyra'), '--json']),
    await lyra(['query', at('out.lyra')]),
  ];
  for (const { stdout, stderr } of results) {
    expect(stdout + stderr).not.toMatch(/[^\n\P{Cc}]|\u202e|\nb/u);
  }
  expect(results.map(({ status }) => status)).toEqual([0, 0, 2, 1, 0, 0, 0]);
  expect(results[4]!.stdout).toContain('\\u009b');
  expect(JSON.parse(results.at(-1)!.stdout).items).toEqual(items);
});
