import { inspect } from 'node:util';
import { createBundle, LyraBundle } from 'lyra-react/engine';
import { readRecords } from 'lyra-react/input';
import { lyra as plugin } from 'lyra-react/vite';
import { build, createLogger } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderWith, lyra } from './support.ts';

// C0, DEL, C1, a line separator, and bidi controls.
const EVIL = 'x\u001b[2J\u0007\u007f\u009b1m\u2028\u202e\u2066\u061cx';
const CSV = `${EVIL},${EVIL},n\n${EVIL},b,1\n${EVIL},c,2\nz,d,3\nz,e,${EVIL}\n`;
const NAME = `${EVIL}.csv`;

function expectEscaped(output) {
  const withoutOurOwn = output.replaceAll('\r\u001b[K', '').replaceAll('\n', '');
  expect(withoutOurOwn).not.toMatch(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/u);
  expect(output).toContain('\\u009b');
}

test('no command prints a control character of a value, a field, a file name or a dataset id', async () => {
  const at = folderWith({
    [NAME]: CSV,
    'broken.json': `[{"a":${EVIL}}]`,
    [`${EVIL}.lyra`]: `LYRA4${EVIL}`,
  });
  const calls = [
    [0, 'build', at(NAME), '-o', at(`out${EVIL}`)],
    [0, 'inspect', at(`out${EVIL}`)],
    [0, 'inspect', at(`out${EVIL}`), '--json'],
    [0, 'query', at(`out${EVIL}`), JSON.stringify({ includeFacetCounts: true, [`${EVIL}?`]: 1 })],
    [2, 'query', at(`out${EVIL}`), EVIL],
    [2, 'build', at(NAME), '-o', at('out'), '--equal', 'absent'],
    [1, 'build', at('broken.json'), '-o', at('out')],
    [1, 'explore', at(`${EVIL}.lyra`)],
    [2, 'explore', at(NAME), '--types', 'absent:date'],
  ];
  for (const [status, ...words] of calls) {
    const result = await lyra(words, { isTTY: true });
    expect(result.status, result.stderr).toBe(status);
    expectEscaped(result.stdout + result.stderr);
  }
});

test('the JSON of "lyra query" keeps the values exact', async () => {
  const bundle = await createBundle([{ [EVIL]: EVIL }], { datasetId: EVIL });
  const { stdout } = await lyra([
    'query',
    folderWith({ data: bundle.serialize('binary') })('data'),
  ]);
  expect(JSON.parse(stdout).items).toEqual([{ [EVIL]: EVIL }]);
});

test('the default onWarning and the warnings of an answer are escaped', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const records = await readRecords(Buffer.from(CSV));
  expectEscaped(warn.mock.calls.splice(0).join());
  const bundle = await createBundle(records, { datasetId: EVIL, ranges: ['n'] });
  expectEscaped(warn.mock.calls.join());
  expectEscaped(bundle.query({ equal: { n: 1, [`${EVIL}?`]: 1 } }).warnings.join());
  expectEscaped(bundle.getFacetSummary(EVIL).warnings.join());
});

test.each([
  ['a broken file', () => readRecords(Buffer.from(`[{"a":\u009b${EVIL}}]`))],
  ['a missing file', () => readRecords(NAME)],
  ['a config', () => createBundle([{ a: [EVIL] }], { datasetId: '', ranges: ['a'] })],
  ['a bundle', async () => LyraBundle.load({ manifest: { version: EVIL }, items: [] })],
])('an error about %s is escaped, with its cause, as Node prints it', async (_, fail) => {
  expectEscaped(inspect(await fail().catch((error) => error)));
});

test("the Vite plugin's warnings are escaped", async () => {
  const name = 'x\u009b\u202e.csv';
  const at = folderWith({
    [name]: CSV,
    'main.js': `import url from './${name}?lyra'; globalThis.url = url;`,
  });
  const warnings = [];
  await build({
    root: at(),
    configFile: false,
    logLevel: 'warn',
    customLogger: { ...createLogger('silent'), warn: (message) => warnings.push(message) },
    plugins: [plugin()],
    build: { write: false, rolldownOptions: { input: at('main.js') } },
  });
  // Vite's own colours.
  expectEscaped(warnings.join().replace(/\p{Cc}\[\d\dm/gu, ''));
});
