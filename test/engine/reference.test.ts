import fc from 'fast-check';
import { createBundle, LyraBundle } from 'lyra-react/engine';
import { expect, test } from 'vitest';
import { calls, config, records } from './support/arbitraries.ts';
import { expectReferenceAnswer } from './support/expect-reference.ts';
import { createReference } from './support/reference.ts';

test('a sequence of calls gives the answers of the reference, before and after saving', async () => {
  await fc.assert(
    fc.asyncProperty(records, calls, async (items, sequence) => {
      const built = await createBundle(items, config);
      const loaded = LyraBundle.load(built.serialize('binary'), config);
      const reference = createReference(items, built.describe());
      for (const call of sequence) {
        expectReferenceAnswer(built, reference, call);
        expectReferenceAnswer(loaded, reference, call);
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('small steps over many rows, which reuse earlier counts, stay exact', async () => {
  const column = (arbitrary, seed) => fc.sample(arbitrary, { seed, numRuns: 3500, unbiased: true });
  const [prices, shops] = [column(fc.nat(20_000), 1), column(fc.nat(300), 2)];
  const items = prices.map((price, id) => ({
    id,
    price: id % 50 ? price / 4 : null,
    shop: `shop ${String(shops[id])}`,
    tags: [id % 3, id % 7],
  }));
  const built = await createBundle(items, {
    datasetId: 'walk',
    equal: ['shop', 'tags'],
    ranges: ['price'],
  });
  const bundle = LyraBundle.load(built.serialize('binary'));
  const reference = createReference(items, bundle.describe());
  for (let step = 0; step < 20; step++) {
    const filter = { ranges: { price: { min: 900 + step * 37 } }, notEqual: { tags: step >> 2 } };
    const order = step % 2 ? 'desc' : 'asc';
    const sort = [...(step % 3 ? [] : [{ field: 'shop', order }]), { field: 'price', order }];
    for (const call of [
      ['query', { ...filter, sort, offset: step * 80, limit: 300, includeFacetCounts: true }],
      ['getFacetSummary', 'shop', { ...filter, sortBy: 'count', limit: 5 }],
      ['getRangeSummary', 'price', { ...filter, excludeOwnFilter: step % 2 === 0 }],
    ]) {
      expectReferenceAnswer(bundle, reference, call);
    }
  }
});

test('records of any shape come back whole, with their keys in order', async () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom(
      '\ud800',
      '\ufeffa long text, with a mark first',
      'a long text with a lone \udc00',
      '2024-02-30',
      '2024-02-29',
    ),
  );
  const value = fc.oneof(fc.jsonValue({ maxDepth: 3 }), text);
  const key = fc.constantFrom('a', 'b', 'a.b', '', '__proto__', 'constructor', 'toJSON', '1');
  const record = fc.oneof(
    { weight: 9, arbitrary: fc.dictionary(key, value) },
    { weight: 1, arbitrary: value },
  );
  await fc.assert(
    fc.asyncProperty(fc.array(record, { maxLength: 40, size: 'max' }), async (items) => {
      const built = await createBundle(items, {
        datasetId: 'any',
        equal: ['a', 'a.b'],
        onWarning() {},
      });
      const bytes = built.serialize('binary');
      const loaded = LyraBundle.load(bytes);
      expect(JSON.stringify(built.query().items)).toBe(JSON.stringify(items));
      expect(JSON.stringify(loaded.query().items)).toBe(JSON.stringify(items));
      expect(Buffer.compare(loaded.serialize('binary'), bytes)).toBe(0);
    }),
    { seed: 2, numRuns: 150 },
  );
});

test('no argument makes a query or a summary throw', async () => {
  const bundle = await createBundle(fc.sample(records, { seed: 3, numRuns: 1 })[0], config);
  const key = fc.constantFrom(
    ...'equal notEqual containsAll ranges isNull and or not sort limit offset select within bins field order min max colour price at'.split(
      ' ',
    ),
  );
  const junk = fc.anything({
    key,
    maxDepth: 3,
    withBigInt: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
  });
  fc.assert(
    fc.property(junk, (given) => {
      expect(bundle.query(given).total).toBeGreaterThanOrEqual(0);
      expect(bundle.getFacetSummary('colour', given).field).toBe('colour');
      expect(bundle.getRangeSummary('at', given).count).toBeGreaterThanOrEqual(0);
    }),
    { seed: 4, numRuns: 2000 },
  );
});
