import { createRequire } from 'node:module';
import { FLIGHT_FACETS, type Flight } from '../data/flights.ts';
import type { Contender } from '../harness/race.ts';
import { byField, PAGE_SIZE, type DashboardState, type FacetField, type Frame } from './frame.ts';

interface Found {
  pagination: { total: number };
  data: {
    items: Flight[];
    aggregations: Record<FacetField, { buckets: { key: string; doc_count: number }[] }>;
  };
}

// The package has no types.
const itemsjs = createRequire(import.meta.url)('itemsjs') as (
  items: Flight[],
  config: object,
) => { search(options: object): Found };

/** Facets only: itemsjs has no index for a range, and no histogram. */
export function itemsjsDashboard(flights: Flight[]): Contender<DashboardState, Frame> {
  return {
    name: 'itemsjs',
    setUp() {
      const facet = { conjunction: false, size: 1000, hide_zero_doc_count: true };
      // It writes an `_id` into each item, so it gets copies.
      const index = itemsjs(
        flights.map((flight) => ({ ...flight })),
        {
          native_search_enabled: false,
          aggregations: byField(FLIGHT_FACETS, () => ({ ...facet })),
        },
      );
      return ({ equal }) => {
        const { pagination, data } = index.search({ per_page: PAGE_SIZE, filters: equal });
        return {
          total: pagination.total,
          rows: data.items.map(({ id }) => flights[id]!),
          facets: byField(FLIGHT_FACETS, (field) => {
            const present = data.aggregations[field].buckets.filter(
              (bucket) => bucket.doc_count > 0,
            );
            return new Map(present.map(({ key, doc_count }) => [key, doc_count]));
          }),
          histograms: {} as Frame['histograms'],
        };
      };
    },
  };
}
