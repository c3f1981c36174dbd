import { create, insert, search, type AnyOrama, type Results } from '@orama/orama';
import { FLIGHT_FACETS, FLIGHT_RANGES, type Flight } from '../data/flights.ts';
import type { Contender } from '../harness/race.ts';
import { byField, PAGE_SIZE, type DashboardState, type Frame } from './frame.ts';

function databaseOf(flights: Flight[]): AnyOrama {
  const schema = {
    ...byField(FLIGHT_FACETS, () => 'enum' as const),
    ...byField(FLIGHT_RANGES, () => 'number' as const),
  };
  const database: AnyOrama = create({ schema, sort: { enabled: false } });
  for (const flight of flights) void insert(database, { ...flight, id: String(flight.id) });
  return database;
}

function whereOf({ equal, ranges }: DashboardState, leftOut?: string): object {
  const parts = [
    ...Object.entries(equal).map(([field, values]) => [field, { in: values }] as const),
    ...Object.entries(ranges).map(
      ([field, { min, max = Infinity }]) => [field, { between: [min, max] }] as const,
    ),
  ];
  return Object.fromEntries(parts.filter(([field]) => field !== leftOut));
}

/** Frames with no histograms. A facet with a filter of its own takes one more search. */
export function oramaDashboard(flights: Flight[]): Contender<DashboardState, Frame> {
  let built: AnyOrama | undefined;
  return {
    name: 'Orama',
    setUp() {
      const database = (built ??= databaseOf(flights));
      function find(where: object, counted: readonly string[], limit: number) {
        const options = { where, facets: byField(counted, () => ({})), limit };
        return search(database, options) as Results<unknown>;
      }
      return (state) => {
        const unfiltered = FLIGHT_FACETS.filter((field) => !state.equal[field]);
        const found = find(whereOf(state), unfiltered, PAGE_SIZE);
        return {
          total: found.count,
          rows: found.hits.map(({ id }) => flights[Number(id)]!),
          facets: byField(FLIGHT_FACETS, (field) => {
            const { facets } = state.equal[field] ? find(whereOf(state, field), [field], 0) : found;
            return new Map(Object.entries(facets?.[field]?.values ?? {}));
          }),
          histograms: {} as Frame['histograms'],
        };
      };
    },
  };
}
