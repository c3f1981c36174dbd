import { FLIGHT_RANGES, type Flight } from '../data/flights.ts';
import { assertAgreement, runSteps, type Run } from '../harness/race.ts';
import { printRace } from '../harness/report.ts';
import { assertEqualBins } from './bins.ts';
import { crossfilterDashboard } from './crossfilter.ts';
import type { DashboardState, Frame } from './frame.ts';
import { loopDashboard } from './loop.ts';
import { buildFlights, edgesOf, lyraDashboard } from './lyra.ts';

/** Takes us and each peer through the same states. Prints times only if every frame agrees. */
export async function raceDashboards(
  name: string,
  flights: Flight[],
  states: DashboardState[],
): Promise<void> {
  const bytes = await buildFlights(flights);
  const ours = await runSteps(lyraDashboard(bytes), states);

  const edges = edgesOf(bytes);
  for (const field of FLIGHT_RANGES) {
    const values = flights.map((flight) => flight[field]);
    assertEqualBins(edges[field], values);
  }

  const peers: Run<Frame>[] = [];
  for (const dashboard of [loopDashboard, crossfilterDashboard]) {
    const peer = await runSteps(dashboard(flights, edges), states);
    assertAgreement(ours, peer, states);
    peers.push(peer);
  }
  const size = `${flights.length.toLocaleString('en')} flights, ${states.length - 1} frames`;
  printRace(`${name}: ${size}; all totals, rows, counts and bins agree`, ours, peers);
}
