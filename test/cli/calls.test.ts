import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { lyra } from './support.ts';

test.each(['build', 'inspect', 'query', 'explore'])('%s has help with examples', async (name) => {
  const own = await lyra([name, '--help']);
  expect(own.status).toBe(0);
  expect(own.stdout).toContain(`Examples:\n  $ lyra ${name} cities.`);
  expect(await lyra(['help', name])).toEqual(own);
  expect((await lyra(['-h'])).stdout).toContain(`$ lyra ${name} cities.`);
});

test('prints the version, and the help when called with nothing', async () => {
  expect(await lyra(['--version'])).toEqual({
    status: 0,
    stdout: `${manifest.version}\n`,
    stderr: '',
  });
  expect(await lyra([])).toMatchObject({ status: 2, stdout: expect.stringContaining('Commands:') });
});

test.each([
  ['biuld a.csv', 'Did you mean "build"?'],
  ['constructor', 'There is no command "constructor"'],
  ['--verison', 'Did you mean "--version"?'],
  ['build a.csv --equals x', 'Did you mean "--equal"?'],
  ['build a.csv --dateOrder dmy', 'Did you mean "--date-order"?'],
  ['build a.csv --__proto__', 'There is no flag "--__proto__"'],
  ['build', '<data> is missing'],
  ['build a.csv', '-o data.lyra'],
  ['build a.csv -o', '-o needs a value'],
  ['build a.csv -o --gzip', '-o needs a value'],
  ['build a.csv -o a -o b', 'Give it once'],
  ['build a.csv -o a --gzip=no', 'takes no value'],
  ['build a.csv -o a --equal x y', '"y" is one argument too many'],
  ['build a.csv -o a --format pakced', 'Did you mean "packed"?'],
  ['query a.lyra {limit:1}', 'The query is not JSON'],
  ['query a.lyra []', 'must be an object'],
  ['explore a.csv --port 1e3', 'from 0 to 65535, not "1e3"'],
  ['explore a.csv --port 65536', 'from 0 to 65535'],
])('lyra %s is a wrong call', async (words, message) => {
  expect(await lyra(words.split(' '))).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
