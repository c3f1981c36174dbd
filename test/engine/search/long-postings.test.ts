import { createBundle, LyraBundle } from 'lyra-react/engine';
import { expect, test } from 'vitest';

// Postings are decoded in batches, and a score map grows in steps. These rows outrun both.
const ROWS = 40_000;
const records = Array.from({ length: ROWS }, (_, id) => ({
  id,
  text: id % 3 === 0 ? 'sun sun rise' : `summer${id % 700} sun`,
}));
const built = await createBundle(records, { datasetId: 'long', search: ['text'] });
const bundle = LyraBundle.load(built.serialize('binary'));
const idsOf = (search) => bundle.query({ search, select: ['id'] }).items.map(({ id }) => id);
const idsWhere = (keep) => records.map(({ id }) => id).filter(keep);

test('a word, a prefix and a phrase find every row of long postings', () => {
  expect(idsOf('sun')).toEqual([...idsWhere((id) => id % 3 === 0), ...idsWhere((id) => id % 3)]);
  expect(idsOf('summ')).toEqual(idsWhere((id) => id % 3));
  expect(idsOf('"sun rise"')).toEqual(idsWhere((id) => id % 3 === 0));
});

test('a hit deep in a prefix names its own term', () => {
  const { hits } = bundle.search('summ', { prefix: true, offset: 20_000, limit: 50 });
  expect(hits).toHaveLength(50);
  for (const { id, terms } of hits) expect(terms).toEqual([`summer${Number(id) % 700}`]);
});
