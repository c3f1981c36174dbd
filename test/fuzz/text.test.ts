import { createBundle } from 'lyra-react/engine';
import { stateFromSearchParams, stateToSearchParams } from 'lyra-react/state';
import { highlight } from 'lyra-react/text';
import { expect } from 'vitest';
import { fuzz, unlessHung } from './fuzzing.ts';

const PIECES = [
  ...'the of fox Foxes runs café c++ 3.5 汽车 红 น้ำ ß İ ﷺ 👩‍👩‍👧 🇫🇷 __proto__ constructor'.split(' '),
  ...Array.from(' "“”   .*\\-#\0\n\u001b\u0301\u200d\u202e'),
  '\ud83d',
  '\udc00',
  'a'.repeat(300),
];
const items = PIECES.map((piece, id) => ({
  id,
  title: `${piece} ${PIECES[(id * 7) % 19]} fox`,
  tag: piece,
  n: id,
  day: `2024-03-${10 + (id % 9)}`,
}));
const bundles = await Promise.all(
  ['standard', 'english'].map((analyzer) =>
    createBundle(items, {
      datasetId: 'fuzz',
      equal: ['tag'],
      ranges: ['n', 'day'],
      search: { fields: ['title', 'tag'], analyzer },
    }),
  ),
);

fuzz('search text', 250, ['hits', 'no hits'], ({ pick, text, below }) =>
  unlessHung(() => {
    const bundle = pick(bundles);
    const search = {
      text: text(PIECES, below(20) ? 5 : 600),
      combineWith: pick(['AND', 'OR', 'AND_NOT']),
      prefix: pick([true, false, 'last']),
      substring: pick([true, false]),
      fuzzy: pick([false, 'auto', 0.4, 1, 4, 1e9]),
      ranking: pick(['bm25', 'tfidf', 'cosine', 'none']),
    };
    const { items: found, total, matches = [] } = bundle.query({ search });
    expect(new Set(found.map(({ id }) => id)).size).toBe(total);
    matches.forEach(({ score, words }, i) => {
      expect(score).toSatisfy(Number.isFinite);
      expect(
        highlight(found[i].title, [...words, search.text])
          .map((piece) => piece.text)
          .join(''),
      ).toBe(found[i].title);
    });
    const { count, hits } = bundle.search(search);
    expect(hits).toHaveLength(count);
    bundle.getFacetSummary('tag', { contains: search.text });
    return total > 0 ? 'hits' : 'no hits';
  }),
);

const NAMES = ['q', 'sort', 'page', 'is.', 'not.', 'all.', 'range.', 'range.', '', '%'];
const FIELDS = ['', '', 'tag', 'n', 'day', '__proto__', 'constructor', 'a.b', '%00'];
const VALUES = `.. .. . * _ - 0 5 1e999 1e3 NaN null true fox 2024-03-12 T10:00 Z .desc .asc + % %ff
  %ED%A0%80 %1b %22 = & # __proto__ 9007199254740993`.split(/\s+/);

fuzz('URL state', 600, ['a state', 'nothing'], ({ pick, text, below }) =>
  unlessHung(() => {
    const pairs = Array.from(
      { length: below(6) },
      () => `${pick(NAMES)}${pick(FIELDS)}=${text(VALUES, 4)}`,
    );
    const state = stateFromSearchParams(pairs.join('&'));
    const written = stateToSearchParams(state).toString();
    expect(stateToSearchParams(stateFromSearchParams(written)).toString()).toBe(written);
    const { page: _, ...query } = state;
    expect(bundles[0].query(query).total).toBeLessThanOrEqual(items.length);
    return written ? 'a state' : 'nothing';
  }),
);
