import * as fs from 'node:fs';
import { access, rename } from 'node:fs/promises';
import { constants } from 'node:os';
import { expect, test, vi } from 'vitest';
import { LyraBundle } from '../../src/engine/index.ts';
import { build, CITIES, folderWith, lyra } from './support.ts';

// Permissions do not bind root, and a full disk cannot be arranged.
vi.mock('node:fs/promises', async (original) => {
  const real = await original<typeof import('node:fs/promises')>();
  return { ...real, access: vi.fn(real.access), rename: vi.fn(real.rename) };
});
const systemError = (code: 'EACCES' | 'ENOSPC') =>
  Object.assign(new Error(code), { code, errno: -constants.errno[code] });

const load = (path: string) => LyraBundle.load(fs.readFileSync(path));

test('infers a config, and prints one that --config takes', async () => {
  const at = folderWith();
  const { status, stdout, stderr } = await build(at);
  expect([status, stdout]).toEqual([0, expect.stringContaining('out.lyra": 30 records')]);
  expect(load(at('out.lyra')).query({ equal: { country: 'DE' } }).total).toBe(10);
  const { fields } = load(at('out.lyra')).describe();

  fs.writeFileSync(at('config.json'), stderr.slice(stderr.indexOf('{')));
  expect(await build(at, ['--config', at('config.json')])).toMatchObject({ status: 0, stderr: '' });
  expect(load(at('out.lyra')).describe().fields).toEqual(fields);
});

test('keeps values as they were typed, and adds up repeated lists', async () => {
  const at = folderWith({ 'odd.json': '[{"007":"a","1e3":"b","x, y":"c","__proto__":"d"}]' });
  await build(at, ['--equal', '007', '--equal=1e3', '--equal', 'x\\, y, __proto__'], 'odd.json');
  expect(load(at('out.lyra')).describe().capabilities.facets).toEqual([
    '007',
    '1e3',
    'x, y',
    '__proto__',
  ]);
});

test('takes a module as its config, which flags override', async () => {
  const at = folderWith({
    'config.mjs': `export default { datasetId: 'towns', facets: ['name'], search: { fields: ['country'], analyzer: 'english' } }`,
  });
  await build(at, ['--config', at('config.mjs'), '--equal', 'country', '--search', 'name']);
  expect(load(at('out.lyra')).describe()).toMatchObject({
    datasetId: 'towns',
    capabilities: { facets: ['country'] },
    search: { fields: ['name'], analyzer: 'english' },
  });
});

test.each([
  ['{"equals":[]}', 'Did you mean "equal"?'],
  ['{"equal":["contry"]}', 'Did you mean "country"?'],
  ['[]', 'must hold an object'],
  ['{', 'Cannot load the config'],
])('refuses the config %s', async (config, message) => {
  const at = folderWith({ 'config.json': config });
  const { status, stderr } = await build(at, ['--config', at('config.json')]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test.each(['--equal', '--ranges', '--search', '--id'])(
  'a misspelt %s field is an error',
  async (flag) => {
    const at = folderWith({ 'out.lyra': 'old' });
    const { status, stderr } = await build(at, [flag, 'populaton']);
    expect([status, stderr]).toEqual([2, expect.stringContaining('Did you mean "population"?')]);
    expect(fs.readFileSync(at('out.lyra'), 'utf8')).toBe('old');
  },
);

test('passes the reading flags on', async () => {
  const at = folderWith({ 'a.csv': 'Sales\nday~sum~zip~note\n03/04/2025~1,234~75~-99\n' });
  const flags =
    '--input-format csv --encoding utf-8 --delimiter ~ --decimal , --date-order dmy --types zip:string --missing -99 --header-row 2 --equal zip';
  expect(await build(at, flags.split(' '), 'a.csv')).toMatchObject({ status: 0 });
  expect(load(at('out.lyra')).query().items).toEqual([
    { day: '2025-04-03', sum: 1.234, zip: '75', note: null },
  ]);
});

test('names the flag that settles an ambiguous column', async () => {
  const at = folderWith({ 'a.csv': 'day,n\n03/04/2025,1\n05/06/2025,2\n' });
  expect((await build(at, [], 'a.csv')).stderr).toContain('--date-order');
});

test('names the flag for the format of the input, not that of the bundle', async () => {
  const at = folderWith({ 'a.xls': '<!doctype html><html><table></table></html>' });
  expect((await build(at, [], 'a.xls')).stderr).toContain('set --input-format.');
});

test('never overwrites its input or its config, by any name', async () => {
  const at = folderWith({ 'config.json': '{}' });
  fs.symlinkSync(at('cities.csv'), at('soft'));
  fs.linkSync(at('cities.csv'), at('hard'));
  fs.symlinkSync(at(), at('folder'));
  for (const name of ['cities.csv', 'soft', 'hard', 'folder/cities.csv', 'config.json']) {
    const result = await lyra([
      'build',
      at('cities.csv'),
      '-o',
      at(name),
      '--config',
      at('config.json'),
    ]);
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('would be lost') });
  }
  expect(fs.readFileSync(at('cities.csv'), 'utf8')).toBe(CITIES);
});

test('writes through a link, and keeps the permissions', async () => {
  const at = folderWith({ real: 'old' });
  fs.chmodSync(at('real'), 0o600);
  fs.symlinkSync(at('real'), at('out.lyra'));
  await build(at);
  expect(load(at('real')).query().total).toBe(30);
  expect(fs.statSync(at('real')).mode & 0o777).toBe(0o600);
});

test('bad data or a failed write leaves the old bundle and nothing else', async () => {
  const at = folderWith({ 'out.lyra': 'old', 'bad.csv': 'a,b\n1,2\n"3,4\n' });
  expect((await build(at, [], 'bad.csv')).status).toBe(1);
  vi.mocked(rename).mockRejectedValueOnce(systemError('ENOSPC'));
  expect(await build(at)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no space left'),
  });
  expect(fs.readdirSync(at()).sort()).toEqual(['bad.csv', 'cities.csv', 'out.lyra']);
  expect(fs.readFileSync(at('out.lyra'), 'utf8')).toBe('old');
});

test.each([
  ['nothing.csv', 'out.lyra', 1, 'no such file'],
  ['', 'out.lyra', 1, 'it is a folder'],
  ['cities.csv', 'no/out.lyra', 1, 'there is no folder'],
  ['cities.csv', '', 2, 'is not a file'],
])('explains building "%s" into "%s" in a line', async (input, output, status, message) => {
  const at = folderWith();
  const result = await lyra(['build', at(input), '-o', at(output)]);
  expect(result).toMatchObject({
    status,
    stderr: expect.stringMatching(`^error: .*${message}.*\n$`),
  });
});

test('explains a missing permission', async () => {
  const at = folderWith();
  vi.mocked(access).mockRejectedValueOnce(systemError('EACCES'));
  expect((await build(at)).stderr).toBe(
    `error: Cannot read "${at('cities.csv')}": permission denied.\n`,
  );
});

test('shows progress on a terminal only, and clears it', async () => {
  vi.stubEnv('TERM', 'xterm');
  const at = folderWith();
  const words = ['build', at('cities.csv'), '-o', at('out.lyra'), '--equal', 'country'];
  const { stderr } = await lyra(words, { isTTY: true });
  expect(stderr).toContain('Building… 50%');
  expect(stderr.endsWith('\r\u001b[K')).toBe(true);
  expect((await lyra(words)).stderr).toBe('');
  vi.unstubAllEnvs();
});
