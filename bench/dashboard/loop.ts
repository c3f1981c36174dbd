import { FLIGHT_FACETS, FLIGHT_RANGES, type Flight } from '../data/flights.ts';
import type { SyncContender } from '../harness/race.ts';
import { binOf, type Edges } from './bins.ts';
import { BIN_COUNT, byField, PAGE_SIZE, type DashboardState, type Frame } from './frame.ts';

const ORIGIN = 1;
const DESTINATION = 2;
const WEEKDAY = 4;
const MONTH = 8;
const DELAY = 16;
const DISTANCE = 32;

type Tally = Map<string, { count: number }>;

function count(tally: Tally, value: string): void {
  const entry = tally.get(value);
  if (entry) entry.count++;
  else tally.set(value, { count: 1 });
}

// Fields are named in the code, since `row[field]` would be several times slower.
function scan(flights: Flight[], edges: Edges, { equal, ranges }: DashboardState): Frame {
  const { origin, destination, weekday, month } = equal;
  const { delay, distance } = ranges;
  const maxDelay = delay?.max ?? Infinity;
  const maxDistance = distance?.max ?? Infinity;
  const tallies = byField(FLIGHT_FACETS, (): Tally => new Map());
  const bins = byField(FLIGHT_RANGES, () => new Uint32Array(BIN_COUNT));
  const rows: Flight[] = [];
  let total = 0;

  for (let index = 0; index < flights.length; index++) {
    const row = flights[index]!;
    let missed = 0;
    if (origin && !origin.includes(row.origin)) missed |= ORIGIN;
    if (destination && !destination.includes(row.destination)) missed |= DESTINATION;
    if (weekday && !weekday.includes(row.weekday)) missed |= WEEKDAY;
    if (month && !month.includes(row.month)) missed |= MONTH;
    if (delay && (row.delay < delay.min || row.delay > maxDelay)) missed |= DELAY;
    if (distance && (row.distance < distance.min || row.distance > maxDistance)) missed |= DISTANCE;
    // A row that misses one filter still counts for that field; one that misses two, nowhere.
    if (missed & (missed - 1)) continue;

    if (missed === 0 && total++ < PAGE_SIZE) rows.push(row);
    if (!(missed & ~ORIGIN)) count(tallies.origin, row.origin);
    if (!(missed & ~DESTINATION)) count(tallies.destination, row.destination);
    if (!(missed & ~WEEKDAY)) count(tallies.weekday, row.weekday);
    if (!(missed & ~MONTH)) count(tallies.month, row.month);
    if (!(missed & ~DELAY)) bins.delay[binOf(edges.delay, row.delay)]!++;
    if (!(missed & ~DISTANCE)) bins.distance[binOf(edges.distance, row.distance)]!++;
  }

  return {
    total,
    rows,
    facets: byField(
      FLIGHT_FACETS,
      (field) => new Map(Array.from(tallies[field], ([value, entry]) => [value, entry.count])),
    ),
    histograms: byField(FLIGHT_RANGES, (field) => Array.from(bins[field])),
  };
}

/** What a careful programmer writes with no library: one pass over the records for a whole frame. */
export function loopDashboard(
  flights: Flight[],
  edges: Edges,
): SyncContender<DashboardState, Frame> {
  return { name: 'one-pass loop', setUp: () => (state) => scan(flights, edges, state) };
}
