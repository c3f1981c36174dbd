import { crossfilterDashboard } from '../dashboard/crossfilter.ts';
import { buildFlights, edgesOf, lyraDashboard } from '../dashboard/lyra.ts';
import { dragStates } from '../dashboard/walks.ts';
import { loadFlights } from '../data/flights.ts';
import { assertAgreement, runSteps } from '../harness/race.ts';
import { record } from '../harness/record.ts';
import { milliseconds, printNotes, printTable } from '../harness/report.ts';

const flights = await loadFlights();
const states = dragStates().slice(0, 1);

let bytes: Uint8Array = new Uint8Array();
async function setUp() {
  bytes = await buildFlights(flights);
  return lyraDashboard(bytes).setUp();
}
const ours = await runSteps({ name: 'lyra-react', setUp }, states);
const peer = await runSteps(crossfilterDashboard(flights, edgesOf(bytes)), states);
assertAgreement(ours, peer, states);

printTable('build: 1,000,000 flights; a frame from each agrees', [
  ['', 'time'],
  ...[ours, peer].map((run) => [run.name, milliseconds(run.setUpTime)]),
]);
printNotes(
  'Ours builds, serializes and loads. crossfilter2 makes six dimensions and their groups.',
);
record({
  work: 'build, flights 1M',
  unit: 'ms',
  ours: ours.setUpTime,
  peer: { name: peer.name, value: peer.setUpTime },
  target: { ratio: 1 },
});
