import { deepStrictEqual } from 'node:assert';
import { PAGE_SIZE, type DashboardState, type PagedState } from '../dashboard/frame.ts';
import { buildFlights, lyraDashboard } from '../dashboard/lyra.ts';
import { clickStates, dragStates } from '../dashboard/walks.ts';
import { FLIGHT_FACETS, FLIGHT_RANGES, loadFlights, type Flight } from '../data/flights.ts';
import { runSteps } from '../harness/race.ts';
import { record } from '../harness/record.ts';
import { printNotes, printRace, warmMean } from '../harness/report.ts';

const CHECK_EVERY = 15;
const flights = await loadFlights();
const bytes = await buildFlights(flights);
const byDelay = flights.toSorted((a, b) => a.delay - b.delay);

function matchesOf({ equal, ranges }: DashboardState): Flight[] {
  let rows = byDelay;
  for (const field of FLIGHT_FACETS) {
    const values = equal[field];
    if (values) rows = rows.filter((row) => values.includes(row[field]));
  }
  for (const field of FLIGHT_RANGES) {
    if (!ranges[field]) continue;
    const { min, max = Infinity } = ranges[field];
    rows = rows.filter((row) => row[field] >= min && row[field] <= max);
  }
  return rows;
}

const walk = (name: string, states: PagedState[]) =>
  runSteps({ ...lyraDashboard(bytes), name }, states);

/** The same states unsorted, sorted from the top, and sorted from halfway down the matches. */
async function walkThreeWays(states: DashboardState[]) {
  const unsorted = await walk('unsorted', states);
  const sortedRuns = [];
  for (const [name, depth] of [
    ['at the top', 0],
    ['halfway down', 0.5],
  ] as const) {
    const paged = states.map((state, step) => ({
      ...state,
      sort: [{ field: 'delay' }],
      offset: Math.floor(unsorted.answers[step]!.total * depth),
    }));
    sortedRuns.push({ ...(await walk(name, paged)), paged });
  }
  return { unsorted, sortedRuns };
}

// Otherwise the unsorted walk, which comes first, would pay to warm the code for the others.
await walkThreeWays(clickStates(flights, { seed: 2 }));

for (const [name, states] of [
  ['clicks', clickStates(flights)],
  ['drag', dragStates()],
] as const) {
  const { unsorted, sortedRuns } = await walkThreeWays(states);
  for (const [step, state] of states.entries()) {
    const matches = step % CHECK_EVERY === 0 ? matchesOf(state) : undefined;
    for (const { answers, paged } of sortedRuns) {
      const { offset } = paged[step]!;
      const rows = matches?.slice(offset, offset + PAGE_SIZE) ?? answers[step]!.rows;
      deepStrictEqual(answers[step], { ...unsorted.answers[step], rows });
    }
  }
  printRace(
    `sorted: ${name}, flights 1M, by delay, against our unsorted frames`,
    unsorted,
    sortedRuns,
  );
  for (const run of sortedRuns) {
    record({
      work: `${name} sorted by delay, ${run.name}`,
      unit: 'ms',
      ours: warmMean(run),
      peer: { name: 'ours, unsorted', value: warmMean(unsorted) },
      target: { ratio: 0.5 },
    });
  }
}
printNotes(
  `All counts are the unsorted frame's, and every ${CHECK_EVERY}th page is checked against a plain sort.`,
  'The code is warmed. Each walk has a freshly loaded bundle, so "first" includes sorting the column.',
);
