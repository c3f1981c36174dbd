import fc from 'fast-check';
import { createBundle, LyraBundle, WILDCARD } from 'lyra-react/engine';
import { boundedLevenshtein, createAnalyzer, tokenize } from 'lyra-react/text';
import { expect, test } from 'vitest';
import { idsOf, savedBundle, withIds } from '../support/bundles.ts';

// Letters of one to four bytes, and one that UTF-16 and UTF-8 put in different orders.
const word = fc.string({
  unit: fc.constantFrom('a', 'b', 'c', 'д', '𐐨', 'ꭰ'),
  minLength: 1,
  maxLength: 4,
});
const words = (maxLength) =>
  fc.array(word, { minLength: 1, maxLength }).map((list) => list.join(' '));
const records = fc.array(
  fc.record({ a: words(6), b: fc.option(fc.array(words(3), { maxLength: 2 })) }),
  { maxLength: 60, size: 'max' },
);
const options = {
  combineWith: fc.constantFrom('AND', 'OR', 'AND_NOT'),
  fields: fc.constantFrom(['a'], ['b'], ['a', 'b']),
  prefix: fc.constantFrom(true, false, 'last'),
  substring: fc.boolean(),
  fuzzy: fc.constantFrom(false, 1, 2, 0.3),
};
const node = (own) => fc.record({ ...options, ...own }, { requiredKeys: Object.keys(own) });
const leaf = fc.oneof(
  words(3),
  node({ text: words(3) }),
  words(2).map((text) => `"${text}"`),
);
const query = fc.oneof(
  leaf,
  node({
    queries: fc.array(fc.oneof(leaf, fc.constant(WILDCARD)), { minLength: 1, maxLength: 3 }),
  }),
);

function matches(record, given, inherited) {
  if (given.wildcard) return true;
  const own = { ...inherited, ...(typeof given === 'string' ? { text: given } : given) };
  const combine = ([first, ...rest]) =>
    ({
      AND: first && rest.every(Boolean),
      OR: first || rest.some(Boolean),
      AND_NOT: first && !rest.some(Boolean),
    })[own.combineWith];
  if (given.queries) return combine(given.queries.map((part) => matches(record, part, own)));
  const texts = own.fields.flatMap((field) => record[field] ?? []).map((text) => tokenize(text));
  const wanted = tokenize(own.text);
  if (own.text.startsWith('"'))
    return texts.some((terms) => ` ${terms.join(' ')} `.includes(` ${wanted.join(' ')} `));
  return combine(
    wanted.map((each, i) => {
      const edits =
        own.fuzzy === 0.3 ? Math.round(0.3 * Array.from(each).length) : Number(own.fuzzy);
      const isPrefix = own.prefix === true || (own.prefix === 'last' && i === wanted.length - 1);
      return texts
        .flat()
        .some(
          (term) =>
            (isPrefix && term.startsWith(each)) ||
            (own.substring && term.includes(each)) ||
            boundedLevenshtein(each, term, edits).isBounded,
        );
    }),
  );
}

const withoutTime = ({ elapsed: _elapsed, ...result }) => result;

test('searches find what a scan finds, best first, and the same in every format and after an update', async () => {
  await fc.assert(
    fc.asyncProperty(
      records.map(withIds),
      fc.array(query, { minLength: 15, maxLength: 15 }),
      async (items, queries) => {
        const config = { datasetId: 'words', search: ['a', 'b'], onWarning() {} };
        const built = await createBundle(items, config);
        const others = [
          LyraBundle.load(built.serialize('binary')),
          LyraBundle.load(built.serialize('binary', { layout: 'columnar' })),
          LyraBundle.load(LyraBundle.load(built.toJSON()).serialize('binary')),
          await (await createBundle(items.slice(0, 3), config)).update({ append: items.slice(3) }),
        ];
        for (const each of queries) {
          const result = built.search(each);
          const inherited = { combineWith: 'OR', fields: ['a', 'b'], fuzzy: false };
          const expected = items
            .filter((item) => matches(item, each, inherited))
            .map(({ id }) => id);
          expect(result.hits.map(({ id }) => id).toSorted((a, b) => a - b)).toEqual(expected);
          expect(result.hits).toEqual(
            result.hits.toSorted((a, b) => b.score - a.score || a.id - b.id),
          );
          expect(built.search(each, { offset: 2, limit: 5 }).hits).toEqual(result.hits.slice(2, 7));
          for (const other of others)
            expect(withoutTime(other.search(each))).toEqual(withoutTime(result));
        }
      },
    ),
    { seed: 1, numRuns: 50 },
  );
});

test('whatever is typed gives an answer', async () => {
  const bundle = await savedBundle([{ t: 'the "red" car 汽车 🔥' }], {
    search: { fields: ['t'], analyzer: 'english' },
  });
  const piece = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 4 }),
    fc.constantFrom('"', ' ', 'the', 'red', '汽', '\ud800'),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const text = pieces.join('');
      expect(bundle.query({ search: text })).not.toHaveProperty('warnings');
      expect(bundle.search(text, { fuzzy: 9, prefix: true, substring: true }).count).toBeLessThan(
        2,
      );
    }),
    { seed: 2, numRuns: 1000 },
  );
});

test('omitted text is searched and not stored, and what needs it refuses', async () => {
  const items = [{ id: 7, doc: { body: 'Secret words', pages: 2 } }];
  const bundle = await savedBundle(items, { search: { fields: ['doc.body'], omit: ['doc.body'] } });
  expect(bundle.query({ search: 'sec' })).toMatchObject({ matches: [{ words: ['secret'] }] });
  expect(bundle.query().items).toEqual([{ id: 7, doc: { pages: 2 } }]);
  expect(() => bundle.toJSON()).toThrow(/"doc.body", which search.omit left out/);
  expect(() => bundle.serialize('binary', { layout: 'columnar' })).toThrow(/search.omit/);
  await expect(bundle.update({})).rejects.toMatchObject({ code: 'OMITTED_TEXT' });
});

test('a bundle may hold nothing but a text index', async () => {
  const bundle = await savedBundle([{ body: 'x' }, { body: 'y' }], {
    search: { fields: ['body'], omit: ['body'] },
  });
  expect(bundle.search('y').hits).toMatchObject([{ id: 1, document: {} }]);
});

test('a custom analyzer has to be given again at load', async () => {
  const analyzer = createAnalyzer({ name: 'commas', tokenize: (text) => text.split(',') });
  const built = await createBundle(withIds([{ t: 'a b,c' }]), {
    datasetId: 'test',
    search: { fields: ['t'], analyzer },
  });
  for (const saved of [built.serialize('binary'), built.toJSON()]) {
    expect(() => LyraBundle.load(saved)).toThrow(/"commas".*analyzers/);
    const updated = await LyraBundle.load(saved, { analyzers: [analyzer] }).update({
      append: [{ id: 1, t: 'a,b' }],
    });
    expect(idsOf(updated.query({ search: 'a b' }))).toEqual([0]);
  }
});

test.each([
  [{ fields: ['a'], omit: ['b'] }, /"b" is not in search.fields/],
  [{ fields: ['a'], boost: { a: -1 } }, /search.boost/],
  [{ fields: ['id'], omit: ['id'] }, /cannot be omitted/],
  [{ fields: ['a'], analyzer: 'french' }, /"french"/],
  ['a', /must be an array/],
  [{}, /must be an array/],
])('a bad search config rejects (%#)', async (search, message) => {
  await expect(savedBundle([{ id: 1, a: 'x' }], { search })).rejects.toThrow(message);
});
