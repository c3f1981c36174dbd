import { DAY_MS } from '../../contract/dates.ts';
import type { CalendarUnit } from '../../contract/summary.ts';

export const CALENDAR_UNITS: readonly CalendarUnit[] = ['day', 'week', 'month', 'year'];

const FIRST_MONDAY = 4 * DAY_MS;

/** The starts of the units from the one that holds `min` to the one after `max`, if they are few enough. */
export function calendarEdges(
  min: number,
  max: number,
  unit: CalendarUnit,
  mostBins: number,
): number[] | undefined {
  const first = unitOf(min, unit);
  const bins = unitOf(max, unit) - first + 1;
  if (!(bins <= mostBins)) return undefined;
  const edges = Array.from({ length: bins + 1 }, (_, bin) => startOf(first + bin, unit));
  return edges.some(Number.isNaN) ? undefined : edges;
}

/** Numbers the units, so that they can be counted. */
function unitOf(instant: number, unit: CalendarUnit): number {
  if (unit === 'day') return Math.floor(instant / DAY_MS);
  if (unit === 'week') return Math.floor((instant - FIRST_MONDAY) / (7 * DAY_MS));
  const date = new Date(Math.floor(instant));
  const year = date.getUTCFullYear() - 1970;
  return unit === 'year' ? year : year * 12 + date.getUTCMonth();
}

function startOf(number: number, unit: CalendarUnit): number {
  if (unit === 'day') return number * DAY_MS;
  if (unit === 'week') return FIRST_MONDAY + number * 7 * DAY_MS;
  return Date.UTC(1970, unit === 'year' ? number * 12 : number);
}
