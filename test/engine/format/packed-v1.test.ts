import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { LyraBundle } from 'lyra-react/engine';
import { expect, test } from 'vitest';
import { openContainer } from '../support/container.ts';

// Every release must keep this green. If it fails, mend the reader: never regenerate the files.

const fixture = (name) =>
  readFileSync(new URL(`../../fixtures/packed-v1/${name}`, import.meta.url));
const linesOf = (name) => fixture(name).toString().trim().split(/\r?\n/);
const open = (name = 'english.lyra') => LyraBundle.load(fixture(name));
const records = linesOf('records.jsonl').map((line) => JSON.parse(line));
const idsWhere = (pattern) =>
  records
    .filter(({ title, notes }) => pattern.test([title, notes].flat().join('|')))
    .map(({ id }) => id);
const idsFound = (bundle, search) =>
  bundle.query({ search, sort: [{ field: 'id' }] }).items.map(({ id }) => id);

test.each([
  ['english.lyra', '457719c962ce562638a87ef79ea7d9c89361bcf309745031d47358117647103f'],
  ['omitted.lyra', '0ce7666f8af2e3b6df3be3c0dc5fe0d73c71031bcc2fb5b883edb4d3e7abae86'],
])('%s is the file that was released', (name, hash) => {
  expect(createHash('sha256').update(fixture(name)).digest('hex')).toBe(hash);
});

test('the file holds every encoding, form and kind of node', () => {
  const { items } = openContainer(fixture('english.lyra')).header.blocks;
  const partsOf = (part) =>
    typeof part === 'object' && part ? [part, ...Object.values(part).flatMap(partsOf)] : [];
  const parts = partsOf([items.columns, items.root, items.text]);
  const valuesOf = (key) => new Set(parts.map((part) => part[key]).filter(Boolean));
  expect(valuesOf('encoding')).toEqual(new Set(['integers', 'deltas', 'floats']));
  expect(valuesOf('kind')).toEqual(new Set(['scalar', 'list', 'object', 'mixed']));
  expect(valuesOf('form')).toEqual(
    new Set(['text', 'number', 'boolean', 'iso-milliseconds', 'iso-seconds', 'iso-day']),
  );
  for (const key of ['base', 'stride', 'step', 'divisor', 'rest', 'stems'])
    expect(valuesOf(key).size, key).toBeGreaterThan(0);
  const planes = parts.filter(({ count }) => count > 0).map(({ len, count }) => len / count);
  expect(planes).toEqual(expect.arrayContaining([0, 1, 2, 8]));
  expect(planes.some((width) => width > 4 && width < 8)).toBe(true);
  expect(parts.some(({ sums, count }) => sums?.len > 0 && count > 64)).toBe(true);
  expect(parts.some(({ base }) => base < 0)).toBe(true);
  expect(items.columns.some(({ offsets }) => offsets)).toBe(true);
  expect(items).toMatchObject({ version: 1, lookups: { len: expect.any(Number) } });
});

test('the records come back whole, with their keys in order', () => {
  const lines = linesOf('records.jsonl');
  expect(
    open()
      .query()
      .items.map((item) => JSON.stringify(item)),
  ).toEqual(lines);
  // A bundle that has decoded nothing reads single values in another way.
  for (const offset of [0, 7, 32, 130, 299]) {
    expect(JSON.stringify(open().query({ offset, limit: 1 }).items[0])).toBe(lines[offset]);
  }
});

test.each(linesOf('answers.jsonl').map((line) => JSON.parse(line)))(
  '$method gives its stored answer (%#)',
  ({ method, args, answer }) => {
    const given = open()[method](...args);
    expect(given).toMatchObject(answer);
    expect(given.warnings).toBeUndefined();
  },
);

test.each([
  ['a stem', 'run ', /\b(running|run|runs)\b/],
  ['a prefix', 'theo', /theory/],
  ['a typo', 'browm', /brown/],
  ['accents', 'lodz', /Łódź/],
  ['a script with no spaces', '汽车', /汽车/],
  ['a phrase', '"quick brown"', /Quick brown/],
  ['a phrase with a stop word', '"theory of lazy"', /theory/],
  ['a substring', { text: 'af', substring: true }, /café/],
])('the text index finds %s', (_, search, pattern) => {
  expect(idsWhere(pattern)).not.toEqual([]);
  expect(idsFound(open(), search)).toEqual(idsWhere(pattern));
});

test('a word that is there twice ranks first', () => {
  expect(
    open()
      .search('fox', { limit: 2 })
      .hits.map(({ id }) => id),
  ).toEqual([4, 16]);
});

test('omitted text is found, and is in no record', () => {
  const bundle = open('omitted.lyra');
  expect(idsFound(bundle, '"the cafe"')).toEqual([1, 7]);
  expect(bundle.query({ limit: 1 }).items).toEqual([{ id: 0 }]);
});

test('the stored config builds the bundle again', async () => {
  const updated = await open().update({ remove: [0] });
  expect(updated.describe().capabilities).toEqual(open().describe().capabilities);
  expect(updated.query().items).toEqual(records.slice(1));
});
