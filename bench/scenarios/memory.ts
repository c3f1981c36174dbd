import { deepStrictEqual } from 'node:assert';
import { crossfilterDashboard } from '../dashboard/crossfilter.ts';
import { buildFlights, edgesOf } from '../dashboard/lyra.ts';
import { walkAlone } from '../dashboard/walk-alone.ts';
import { clickStates, dragStates } from '../dashboard/walks.ts';
import { loadFlights } from '../data/flights.ts';
import { liveBytes } from '../harness/memory.ts';
import { record } from '../harness/record.ts';
import { megabytes, printNotes, printTable } from '../harness/report.ts';

const PEER_STRIDE = 10;
const flights = await loadFlights();
const bytes = await buildFlights(flights);
const states = [...clickStates(flights), ...dragStates()];
const ours = walkAlone(bytes, states);

const peer = crossfilterDashboard(flights, edgesOf(bytes));
const before = await liveBytes();
const frameOf = peer.setUp();
for (let step = 0; step < states.length; step += PEER_STRIDE) {
  deepStrictEqual(ours.frames[step], frameOf(states[step]!));
}
// Held from outside, so that none of it can be collected between the two counts.
Object.assign(globalThis, { held: [frameOf, flights, bytes, ours] });
const peerMemory = (await liveBytes()) - before;

printTable('memory: 1,000,000 flights, after the clicks and the drag', [
  ['', 'held'],
  ['lyra-react, with its bytes', megabytes(ours.memory)],
  ['crossfilter2, without the rows', megabytes(peerMemory)],
]);
printNotes(
  'The heap, array buffers and WebAssembly memory, after a collection. Ours is in a process that never had the rows.',
  `crossfilter2 keeps nothing per frame, so it takes every ${PEER_STRIDE}th; those agree with ours.`,
);
record({
  work: 'memory after clicks and drag, flights 1M',
  chart: 'Memory in use, 1M flights',
  unit: 'MB',
  ours: ours.memory / 1e6,
  peer: { name: peer.name, value: peerMemory / 1e6 },
  target: { atMost: 60 },
});
