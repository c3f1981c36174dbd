import type { DashboardState } from '../dashboard/frame.ts';
import type { Flight } from '../data/flights.ts';
import type { Step } from './gestures.ts';

function countMatches(flights: Flight[], { equal, ranges }: DashboardState): number {
  const { origin, destination, weekday, month } = equal;
  const minDistance = ranges.distance?.min ?? -Infinity;
  let total = 0;
  for (const flight of flights) {
    if (origin && !origin.includes(flight.origin)) continue;
    if (destination && !destination.includes(flight.destination)) continue;
    if (weekday && !weekday.includes(flight.weekday)) continue;
    if (month && !month.includes(flight.month)) continue;
    if (flight.distance >= minDistance) total++;
  }
  return total;
}

/** Throws at the first total on screen that is not a plain loop's. */
export function assertTotals(flights: Flight[], steps: Step[]): void {
  for (const { state, total } of steps) {
    const expected = countMatches(flights, state);
    if (total !== expected) {
      throw new Error(`The page shows ${total}, not ${expected}, for ${JSON.stringify(state)}.`);
    }
  }
}
