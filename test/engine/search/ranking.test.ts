import { expect, test } from 'vitest';
import { savedBundle } from '../support/bundles.ts';
import { bundleOfTexts } from './texts.ts';

// Three records of 3, 2 and 1 words. "a" is in two of them, "b" in two, and "c" in one.
const { bundle } = await bundleOfTexts(['a a b', 'a c', 'b']);

function expectScores(result, expected) {
  expect(Object.fromEntries(result.hits.map(({ id, score }) => [id, score]))).toEqual(
    Object.fromEntries(expected.map((score, id) => [id, expect.closeTo(score, 10)])),
  );
}

test('bm25', () => {
  const idf = (rows) => Math.log(1 + (3 - rows + 0.5) / (rows + 0.5));
  const weight = (frequency, length) =>
    (frequency * 2.2) / (frequency + 1.2 * (0.25 + (0.75 * length) / 2));
  expectScores(bundle.search('a c'), [idf(2) * weight(2, 3), (idf(2) + idf(1)) * weight(1, 2)]);
});

const [common, rare] = [Math.log(1 + 3 / 2), Math.log(1 + 3 / 1)];

test('tfidf', () => {
  expectScores(bundle.search('a c', { ranking: 'tfidf' }), [2 * common, common + rare]);
});

test('cosine', () => {
  const first = (common * 2 * common) / (Math.hypot(common, rare) * Math.hypot(2 * common, common));
  expectScores(bundle.search('a c', { ranking: 'cosine' }), [first, 1]);
});

test('none keeps source order, as ties do', async () => {
  expect(
    bundle.search('c b', { ranking: 'none' }).hits.map(({ id, score }) => [id, score]),
  ).toEqual([
    [0, 0],
    [1, 0],
    [2, 0],
  ]);
  expect((await bundleOfTexts(['cz', 'cy', 'cx'])).typed('c')).toEqual([0, 1, 2]);
});

test('fields add up, each times its boost', async () => {
  const search = { fields: ['title', 'body'], boost: { title: 3 } };
  const fielded = await savedBundle(
    [
      { title: 'a', body: 'a' },
      { title: 'b', body: 'a' },
    ],
    { search },
  );
  const [inOne, inBoth] = [Math.log(1 + 1.5 / 1.5), Math.log(1 + 0.5 / 2.5)];
  expectScores(fielded.search('a'), [3 * inOne + inBoth, inBoth]);
  expectScores(fielded.search('a', { boost: { title: 1, body: 2 } }), [
    inOne + 2 * inBoth,
    2 * inBoth,
  ]);
});

test('the buttery noodles come last', async () => {
  const { ranked } = await bundleOfTexts([
    'buttery noodles',
    'butter',
    'butter salted',
    'butter unsalted',
  ]);
  expect(ranked('butter', { fuzzy: 1 })).toEqual([1, 2, 3, 0]);
});

test.each(['bm25', 'tfidf', 'cosine'])(
  'by %s, exact beats prefix beats substring beats typo, at any length',
  async (ranking) => {
    const filler = ' and so on'.repeat(20);
    const { ranked } = await bundleOfTexts([
      'cat cat cat',
      'scar scar',
      `cart${filler}`,
      `car${filler}${filler}`,
    ]);
    expect(ranked('car', { ranking, prefix: true, substring: true, fuzzy: 1 })).toEqual([
      3, 2, 1, 0,
    ]);
  },
);
