import crossfilter, { type Crossfilter, type Dimension } from 'crossfilter2';
import { FLIGHT_FACETS, FLIGHT_RANGES, type Flight } from '../data/flights.ts';
import type { SyncContender } from '../harness/race.ts';
import { binOf, type Edges } from './bins.ts';
import { BIN_COUNT, byField, PAGE_SIZE, type DashboardState, type Frame } from './frame.ts';

function filterFacet(dimension: Dimension<Flight, string>, values: string[] | undefined): void {
  if (!values) dimension.filterAll();
  // filterExact bisects, while filterFunction has to visit every row.
  else if (values.length === 1) dimension.filterExact(values[0]!);
  else dimension.filterFunction((value) => values.includes(value));
}

function filterRange(
  dimension: Dimension<Flight, number>,
  range: { min: number; max?: number } | undefined,
): void {
  // filterRange leaves out its upper end, and these fields hold whole numbers.
  if (range) dimension.filterRange([range.min, (range.max ?? Infinity) + 1]);
  else dimension.filterAll();
}

// Stops at a full page, and spares crossfilter a seventh dimension to keep up to date.
function firstPage(index: Crossfilter<Flight>, flights: Flight[]): Flight[] {
  const rows: Flight[] = [];
  for (let row = 0; row < flights.length && rows.length < PAGE_SIZE; row++) {
    if (index.isElementFiltered(row)) rows.push(flights[row]!);
  }
  return rows;
}

/** A dimension and a standing group per field. Only a dimension that changed is filtered again. */
export function crossfilterDashboard(
  flights: Flight[],
  edges: Edges,
): SyncContender<DashboardState, Frame> {
  return {
    name: 'crossfilter2',
    setUp() {
      const index = crossfilter(flights);
      const facets = byField(FLIGHT_FACETS, (field) => index.dimension((row) => row[field]));
      const ranges = byField(FLIGHT_RANGES, (field) => index.dimension((row) => row[field]));
      const counts = byField(FLIGHT_FACETS, (field) => facets[field].group<string, number>());
      const bins = byField(FLIGHT_RANGES, (field) =>
        ranges[field].group<number, number>((value) => binOf(edges[field], value)),
      );
      const matches = index.groupAll<number>();
      let previous: DashboardState = { equal: {}, ranges: {} };

      return (state) => {
        for (const field of FLIGHT_FACETS) {
          const values = state.equal[field];
          if (values !== previous.equal[field]) filterFacet(facets[field], values);
        }
        for (const field of FLIGHT_RANGES) {
          const range = state.ranges[field];
          if (range !== previous.ranges[field]) filterRange(ranges[field], range);
        }
        previous = state;
        return {
          total: matches.value(),
          rows: firstPage(index, flights),
          facets: byField(FLIGHT_FACETS, (field) => {
            const present = counts[field].all().filter(({ value }) => value > 0);
            return new Map(present.map(({ key, value }) => [key, value]));
          }),
          histograms: byField(FLIGHT_RANGES, (field) => {
            const histogram = Array.from({ length: BIN_COUNT }, () => 0);
            for (const { key, value } of bins[field].all()) histogram[key] = value;
            return histogram;
          }),
        };
      };
    },
  };
}
