import { createBundle, LyraBundle } from '../../src/engine/index.ts';
import { FLIGHT_FACETS, FLIGHT_RANGES, FLIGHTS_CONFIG, type Flight } from '../data/flights.ts';
import type { SyncContender } from '../harness/race.ts';
import type { Edges } from './bins.ts';
import {
  BIN_COUNT,
  byField,
  PAGE_SIZE,
  type Frame,
  type PagedState,
  type RangeField,
} from './frame.ts';

/** The edges of our histograms, read from a bundle of their own so that no timed one is warmed. */
export function edgesOf(bytes: Uint8Array): Edges {
  const bundle = LyraBundle.load(bytes);
  return byField(FLIGHT_RANGES, (field) => {
    const { bins } = bundle.getRangeSummary(field, { bins: BIN_COUNT });
    return [...bins.map((bin) => bin.from), bins.at(-1)!.to];
  });
}

export async function buildFlights(flights: Flight[]): Promise<Uint8Array> {
  return (await createBundle(flights, FLIGHTS_CONFIG)).serialize('binary');
}

/** Starts from the bundle's bytes, as an app does. */
export function lyraDashboard(
  bytes: Uint8Array,
  binned: readonly RangeField[] = FLIGHT_RANGES,
): SyncContender<PagedState, Frame> {
  return {
    name: 'lyra-react',
    setUp() {
      const bundle = LyraBundle.load<Flight>(bytes);
      return (state) => {
        const { total, items } = bundle.query({ ...state, limit: PAGE_SIZE });
        const others = { equal: state.equal, ranges: state.ranges, excludeOwnFilter: true };
        return {
          total,
          rows: items,
          facets: byField(FLIGHT_FACETS, (field) => {
            const { values } = bundle.getFacetSummary(field, others);
            return new Map(values.map(({ value, count }) => [value as string, count]));
          }),
          histograms: byField(binned, (field) => {
            const { bins } = bundle.getRangeSummary(field, { ...others, bins: BIN_COUNT });
            return bins.map((bin) => bin.count);
          }),
        };
      };
    },
  };
}
