import type { Frame } from '../dashboard/frame.ts';
import { itemsjsDashboard } from '../dashboard/itemsjs.ts';
import { buildFlights, lyraDashboard } from '../dashboard/lyra.ts';
import { oramaDashboard } from '../dashboard/orama.ts';
import { clickStates } from '../dashboard/walks.ts';
import { FLIGHT_FACETS, loadFlights } from '../data/flights.ts';
import { assertAgreement, runSteps, type Run } from '../harness/race.ts';
import { recordRace } from '../harness/record-race.ts';
import { printNotes, printRace } from '../harness/report.ts';

const FRAMES = 15;
const flights = await loadFlights({ every: 10 });
const lyra = lyraDashboard(await buildFlights(flights), []);
const orama = oramaDashboard(flights);

const withRowCounts = (run: Run<Frame>) => ({
  ...run,
  answers: run.answers.map((frame) => ({ ...frame, rows: frame.rows.length })),
});

const RACES = [
  {
    work: 'clicks on facets, flights 300k',
    walk: clickStates(flights, { fields: FLIGHT_FACETS }),
    contenders: [itemsjsDashboard(flights), orama],
  },
  {
    work: 'clicks on facets and ranges, flights 300k',
    walk: clickStates(flights),
    contenders: [orama],
  },
];

for (const { work, walk, contenders } of RACES) {
  const states = walk.slice(0, FRAMES + 1);
  const ours = await runSteps(lyra, states);
  const peers: Run<Frame>[] = [];
  for (const contender of contenders) {
    const peer = await runSteps(contender, states);
    if (contender === orama) assertAgreement(withRowCounts(ours), withRowCounts(peer), states);
    else assertAgreement(ours, peer, states);
    peers.push(peer);
  }
  printRace(`${work}: ${FRAMES} frames; all totals and counts agree`, ours, peers);
  recordRace(work, ours, peers);
}
printNotes(
  `These peers are slow, so all take only the first ${FRAMES} frames of a walk, and none makes histograms.`,
  'itemsjs has no range filter but a callback on every row, so it is left out of the walk with ranges.',
  'Orama is built once. It is spared keeping source order, so its rows are only counted.',
);
