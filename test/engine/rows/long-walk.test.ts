import fc from 'fast-check';
import { createBundle, LyraBundle } from 'lyra-react/engine';
import { expect, test } from 'vitest';

const SIZES = { shop: 300, kind: 5, season: 4 };
const FIELDS = Object.keys(SIZES);
const ROWS = 140_000;
const scatter = (i) => (Math.imul(i ^ (i >>> 7), 0x9e3779b1) >>> 8) / 2 ** 24;

function countByHand(items, equal, field) {
  const others = Object.entries(equal).filter(([name]) => name !== field);
  const counts = Array(SIZES[field]).fill(0);
  for (const item of items) {
    if (others.every(([name, values]) => values.includes(item[name]))) counts[item[field]]++;
  }
  return counts.flatMap((count, value) => (count > 0 ? { value, count } : []));
}

test('a walk over dense and sparse sets, long enough to reuse every cache, stays exact', async () => {
  const items = Array.from({ length: ROWS }, (_, id) => ({
    id,
    shop: Math.floor(scatter(id) ** 4 * SIZES.shop),
    kind: Math.floor(scatter(id * 3 + 1) * SIZES.kind),
    season: Math.floor((id / ROWS) * SIZES.season),
  }));
  const built = await createBundle(items, { datasetId: 'walk', equal: FIELDS });
  const bundle = LyraBundle.load(built.serialize('binary'));
  const clicks = fc.tuple(fc.constantFrom(...FIELDS), fc.nat(ROWS - 1), fc.nat(3));
  const equal = {};
  for (const [field, row, action] of fc.sample(clicks, { seed: 1, numRuns: 90, unbiased: true })) {
    if (action === 0) delete equal[field];
    else equal[field] = [...(equal[field] ?? []).slice(action % 2), items[row][field]];
    for (const name of FIELDS) {
      const { values } = bundle.getFacetSummary(name, { equal, excludeOwnFilter: true });
      expect(values).toEqual(countByHand(items, equal, name));
    }
  }
});
