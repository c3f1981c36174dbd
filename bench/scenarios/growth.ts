import { deepStrictEqual } from 'node:assert';
import { loopDashboard } from '../dashboard/loop.ts';
import { buildFlights, edgesOf } from '../dashboard/lyra.ts';
import { walkAlone } from '../dashboard/walk-alone.ts';
import { clickStates, dragStates } from '../dashboard/walks.ts';
import { loadFlights, type Flight } from '../data/flights.ts';
import { record } from '../harness/record.ts';
import { megabytes, milliseconds, printNotes, printTable } from '../harness/report.ts';

const CHECK_EVERY = 25;
const fewFlights = await loadFlights({ every: 10 });
const clicks = clickStates(fewFlights);
const states = [...clicks, ...dragStates()];

const mean = (times: number[]): number => times.reduce((sum, time) => sum + time) / times.length;

async function measure(flights: Flight[]) {
  const startedAt = performance.now();
  const bytes = await buildFlights(flights);
  const build = performance.now() - startedAt;
  const { times, memory, frames } = walkAlone(bytes, states);

  const scan = loopDashboard(flights, edgesOf(bytes)).setUp();
  for (let step = 0; step < states.length; step += CHECK_EVERY) {
    deepStrictEqual(frames[step], scan(states[step]!));
  }
  return {
    clicks: mean(times.slice(1, clicks.length)),
    drag: mean(times.slice(clicks.length + 1)),
    build,
    memory,
  };
}

const few = await measure(fewFlights);
const many = await measure(await loadFlights({ every: 1 }));

const table = [['', '300k', '3M', 'growth']];
for (const cost of ['clicks', 'drag', 'build', 'memory'] as const) {
  const format = cost === 'memory' ? megabytes : milliseconds;
  const growth = many[cost] / few[cost];
  table.push([cost, format(few[cost]), format(many[cost]), `${growth.toFixed(1)}×`]);
  record({
    work: `growth from 300k to 3M flights, ${cost}`,
    unit: '×',
    ours: growth,
    target: { atMost: 15 },
  });
}
printTable('growth: the same frames on ten times the flights', table);
printNotes(
  `Each size walks in a new process. Every ${CHECK_EVERY}th frame is checked against the loop.`,
);
