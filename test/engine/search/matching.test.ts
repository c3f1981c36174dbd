import { WILDCARD } from 'lyra-react/engine';
import { highlight } from 'lyra-react/text';
import { expect, test } from 'vitest';
import { idsOf, savedBundle, withIds } from '../support/bundles.ts';
import { bundleOfTexts } from './texts.ts';

const TEXTS = [
  'чай Lipton',
  '红色汽车',
  'Café Łódź',
  'København',
  'C++',
  'Go-based',
  'it’s',
  'C',
  '车汽',
  'รถสีแดง',
];
const scripts = await bundleOfTexts(TEXTS);

test.each([
  ['чай', 0, ['чай']],
  ['lipton', 0, ['Lipton']],
  ['汽车', 1, ['汽车']],
  ['cafe lodz', 2, ['Café', 'Łódź']],
  ['CAFE\u0301', 2, ['Café']],
  ['kobenhavn', 3, ['København']],
  ['c++', 4, ['C++']],
  ['go', 5, ['Go']],
  ["it's", 6, ['it', 's']],
  ['แดง', 9, ['แดง']],
])('"%s" finds its record alone, and marks the original letters', (search, id, marked) => {
  const { items, matches } = scripts.bundle.query({ search });
  expect(items.map((item) => item.id)).toEqual([id]);
  expect(scripts.ranked(search)).toEqual([id]);
  const pieces = highlight(TEXTS[id], matches[0].words);
  expect(pieces.filter((piece) => piece.match).map((piece) => piece.text)).toEqual(marked);
});

test('blank text is no condition and finds no hit, and punctuation matches nothing', () => {
  for (const blank of ['', '  ', '"']) {
    expect(scripts.bundle.query({ search: blank })).not.toHaveProperty('matches');
    expect([scripts.typed(blank).length, scripts.ranked(blank).length]).toEqual([TEXTS.length, 0]);
  }
  expect([scripts.typed('%%%'), scripts.ranked('%%%')]).toEqual([[], []]);
  expect(scripts.ranked(JSON.parse(JSON.stringify(WILDCARD)))).toHaveLength(TEXTS.length);
});

test('fuzziness only adds', async () => {
  const { ranked } = await bundleOfTexts(['Christopher', 'Chriss', 'Cris']);
  expect(ranked('chris', { prefix: true, fuzzy: 1 })).toEqual([0, 1, 2]);
});

test('typos are tried only for a word that matches nothing', async () => {
  const { typed } = await bundleOfTexts(['London', 'Londo', 'Paris 1234']);
  expect([typed('london'), typed('lodnon'), typed('pariz 1234'), typed('1235')]).toEqual([
    [0],
    [0],
    [2],
    [],
  ]);
});

test('words may be in different fields, and a record is one hit', async () => {
  const bundle = await savedBundle([{ a: 'red', b: 'car cart' }], { search: true });
  expect(bundle.search('red car', { combineWith: 'AND' }).hits).toMatchObject([
    { id: 0, terms: ['red', 'car'], match: { red: ['a'], car: ['b'] } },
  ]);
  expect(bundle.search('ca', { prefix: true })).toMatchObject({
    count: 1,
    hits: [{ terms: ['car', 'cart'] }],
  });
  expect(bundle.search('red', { fields: ['b'] }).count).toBe(0);
});

test.each(['theory of universities', 'the running of the bulls', 'to be or not to be'])(
  'with stems and stop words, "%s" is a hit after every letter',
  async (text) => {
    const { typed } = await bundleOfTexts(['theory in others', text], { analyzer: 'english' });
    for (let length = 1; length <= text.length; length++) {
      expect(typed(text.slice(0, length)), text.slice(0, length)).toContain(1);
    }
  },
);

test('in a phrase, a stop word takes its place and stems match', async () => {
  const texts = [
    'theories of flight',
    'theory flight',
    'theory and flights',
    'flight of theory',
    ['theory', 'a flight'],
  ];
  const { ranked, typed } = await bundleOfTexts(texts, { analyzer: 'english' });
  expect(ranked('"theory of flight"')).toEqual([0, 2]);
  expect(typed('"theory of fli')).toEqual([0, 2]);
  expect([typed('"theory of fli"'), ranked('of')]).toEqual([[], []]);
});

test('nested fields, arrays, numbers and names of the prototype are searched', async () => {
  const items = withIds([
    { by: { name: 'constructor' } },
    { tags: ['x', '__proto__'] },
    { n: 3.14 },
  ]);
  const bundle = await savedBundle(items, { search: ['by.name', 'tags', 'n'] });
  const found = ['constructor', '__proto__', '3.14', 'toString'].map((search) =>
    idsOf(bundle.query({ search })),
  );
  expect(found).toEqual([[0], [1], [2], []]);
  expect(bundle.search('constructor').hits[0].match).toEqual({ constructor: ['by.name'] });
});

test('a search narrows counts and histograms, and a sort wins over relevance', async () => {
  const items = withIds([
    { t: 'red cart', k: 'a', n: 1 },
    { t: 'car', k: 'b', n: 2 },
    { t: 'bus', k: 'b', n: 3 },
  ]);
  const bundle = await savedBundle(items, { equal: ['k'], ranges: ['n'], search: ['t'] });
  const options = { search: 'car', equal: { k: 'b' }, excludeOwnFilter: true };
  expect(bundle.getFacetSummary('k', options).values.map(({ count }) => count)).toEqual([1, 1]);
  expect(bundle.getRangeSummary('n', options)).toMatchObject({ count: 1, max: 2 });
  expect(idsOf(bundle.query({ and: [{ search: 'car' }] }))).toEqual([1, 0]);
  expect(idsOf(bundle.query({ or: [{ equal: { k: 'b' } }, { search: 'red' }] }))).toEqual([
    0, 1, 2,
  ]);
  expect(bundle.query({ search: 'car', sort: [{ field: 'n' }], select: ['id'] })).toMatchObject({
    items: [{ id: 0 }, { id: 1 }],
    matches: [{ words: ['cart'] }, { words: ['car'] }],
  });
});

test('where and filter apply before limit, and a callback may use the bundle', async () => {
  const { bundle, ranked } = await bundleOfTexts(['car', 'car b', 'car b c', 'car b c d']);
  expect(ranked('car', { where: { notEqual: { id: 0 } }, offset: 1, limit: 1 })).toEqual([2]);
  const filter = (hit) => hit.id > 1 && bundle.search('d').count === 1;
  expect(bundle.search('car', { filter, limit: 1 })).toMatchObject({ count: 2, hits: [{ id: 2 }] });
  expect(ranked('car', { boostDocument: ({ id }) => id ** 3 })).toEqual([3, 2, 1]);
});

const nested = (depth) => (depth ? { queries: [nested(depth - 1)] } : 'x');

test.each([
  ['word '.repeat(5000), /limit of 10,000 characters/],
  ['a '.repeat(300), /limit of 256 words/],
  [nested(20), /limit of 8 levels/],
  [{ text: 'go', fields: ['txt'] }, /Did you mean "text"/],
  [{ text: 'go', fuzzy: -1 }, /"fuzzy" of a search needs/],
  [{ fuzzy: 1 }, /needs text/],
])('a search that cannot be run says why (%#)', (search, warning) => {
  expect(scripts.bundle.query({ search })).toMatchObject({
    total: 0,
    warnings: [expect.stringMatching(warning)],
  });
  expect(scripts.bundle.search(search)).toMatchObject({
    hits: [],
    warnings: [expect.stringMatching(warning)],
  });
});

test('a bundle with no text index says so', async () => {
  const bundle = await savedBundle([{ a: 'x' }], {});
  expect(bundle.query({ search: 'x' })).toMatchObject({
    total: 0,
    warnings: [expect.stringContaining('no text index')],
  });
  expect(bundle.query({ search: '' }).total).toBe(1);
});
