import { FLIGHT_RANGES, type Flight } from '../data/flights.ts';
import { assertAgreement, runSteps, type Run } from '../harness/race.ts';
import { recordRace, type Ratios } from '../harness/record-race.ts';
import { printNotes, printRace } from '../harness/report.ts';
import { assertEqualBins } from './bins.ts';
import { crossfilterDashboard } from './crossfilter.ts';
import type { DashboardState, Frame } from './frame.ts';
import { loopDashboard } from './loop.ts';
import { buildFlights, edgesOf, lyraDashboard } from './lyra.ts';

interface DashboardRace {
  name: string;
  chart: string;
  ratios: Ratios;
  /** The first meets cold code, the second warmed code. */
  walks: [DashboardState[], DashboardState[]];
}

/** Takes us and each peer through the same states. Prints times only if every frame agrees. */
export async function raceDashboards(
  flights: Flight[],
  { name, chart, ratios, walks }: DashboardRace,
): Promise<void> {
  const bytes = await buildFlights(flights);
  const ourRuns: Run<Frame>[] = [];
  for (const states of walks) ourRuns.push(await runSteps(lyraDashboard(bytes), states));

  const edges = edgesOf(bytes);
  for (const field of FLIGHT_RANGES) {
    const values = flights.map((flight) => flight[field]);
    assertEqualBins(edges[field], values);
  }

  for (const [walk, states] of walks.entries()) {
    const [ours, isCold] = [ourRuns[walk]!, walk === 0];
    const peers: Run<Frame>[] = [];
    for (const dashboard of [loopDashboard(flights, edges), crossfilterDashboard(flights, edges)]) {
      if (!isCold && !(dashboard.name in ratios)) continue;
      const peer = await runSteps(dashboard, states);
      assertAgreement(ours, peer, states);
      peers.push(peer);
    }
    const work = `${name}, flights 1M, ${isCold ? 'first' : 'second'} walk`;
    const title = `${work}: ${states.length - 1} frames; all totals, rows, counts and bins agree`;
    printRace(title, ours, peers);
    recordRace(work, ours, peers, { ratios, chart: isCold ? chart : undefined });
  }
  printNotes('The second walk has other states and a fresh set-up, but code that has run before.');
}
