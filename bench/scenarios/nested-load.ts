import { deepStrictEqual } from 'node:assert';
import { createBundle, LyraBundle } from '../../src/engine/index.ts';
import { PAGE_SIZE } from '../dashboard/frame.ts';
import { generateOrders, ORDER_FACETS, ORDERS_CONFIG, type Order } from '../data/nested.ts';
import { raceLoads } from '../harness/race-loads.ts';
import { tally } from '../harness/tally.ts';

async function save() {
  const items = generateOrders();
  const bundle = await createBundle(items, ORDERS_CONFIG);
  return { bytes: bundle.serialize('binary'), json: JSON.stringify(bundle) };
}
const { bytes, json } = await save();

raceLoads({
  work: 'load and first page with counts, nested 300k',
  chart: 'Load 300k nested records and show the first page',
  ratio: 60,
  load: () => LyraBundle.load(bytes).query({ limit: PAGE_SIZE, includeFacetCounts: true }),
  json,
  check({ total, items, facets }, parsed) {
    const orders = (parsed as { items: Order[] }).items;
    deepStrictEqual(total, orders.length);
    deepStrictEqual(items, orders.slice(0, PAGE_SIZE));
    for (const field of ORDER_FACETS) {
      const expected = tally(orders, (order) => order[field]);
      deepStrictEqual(new Map(Object.entries(facets![field]!)), expected);
    }
  },
});
