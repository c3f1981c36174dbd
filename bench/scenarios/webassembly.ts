import { deepStrictEqual } from 'node:assert';
import { buildFlights } from '../dashboard/lyra.ts';
import { walkAlone } from '../dashboard/walk-alone.ts';
import { clickStates, dragStates } from '../dashboard/walks.ts';
import { loadFlights } from '../data/flights.ts';
import { record } from '../harness/record.ts';
import { milliseconds, printNotes, printTable } from '../harness/report.ts';

const flights = await loadFlights();
const bytes = await buildFlights(flights);
const walks = {
  'clicks, first walk': clickStates(flights),
  'clicks, second walk': clickStates(flights, { seed: 2 }),
  drag: dragStates(),
};
const states = Object.values(walks).flat();

const kernels = walkAlone(bytes, states);
const fallback = walkAlone(bytes, states, { withWebAssembly: false });
deepStrictEqual(kernels.frames, fallback.frames);

const table = [['', 'WebAssembly', 'JavaScript']];
for (const [name, walk] of Object.entries(walks)) {
  const meanOf = ({ times }: typeof kernels): number => {
    const start = states.indexOf(walk[1]!);
    const own = times.slice(start, start + walk.length - 1);
    return own.reduce((sum, time) => sum + time) / own.length;
  };
  table.push([name, milliseconds(meanOf(kernels)), milliseconds(meanOf(fallback))]);
  record({
    work: `${name}, flights 1M, alone in a new process`,
    unit: 'ms',
    ours: meanOf(kernels),
    peer: { name: 'ours, without WebAssembly', value: meanOf(fallback) },
  });
}
printTable('webassembly: the same frames with the kernels and without; all agree', table);
printNotes('A new process pays for each page of memory that it first touches.');
