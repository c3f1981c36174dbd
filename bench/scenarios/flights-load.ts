import { deepStrictEqual } from 'node:assert';
import type { DashboardState } from '../dashboard/frame.ts';
import { loopDashboard } from '../dashboard/loop.ts';
import { buildFlights, edgesOf, lyraDashboard } from '../dashboard/lyra.ts';
import { loadFlights, type Flight } from '../data/flights.ts';
import { raceLoads } from '../harness/race-loads.ts';

const UNFILTERED: DashboardState = { equal: {}, ranges: {} };

async function save() {
  const flights = await loadFlights();
  return { bytes: await buildFlights(flights), json: JSON.stringify(flights) };
}
const { bytes, json } = await save();

raceLoads({
  work: 'load and first frame, flights 1M',
  chart: 'Load 1M flights and show the first frame',
  ratio: 25,
  load: () => lyraDashboard(bytes).setUp()(UNFILTERED),
  json,
  check(frame, rows) {
    deepStrictEqual(frame, loopDashboard(rows as Flight[], edgesOf(bytes)).setUp()(UNFILTERED));
  },
});
