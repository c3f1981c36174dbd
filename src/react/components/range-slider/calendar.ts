import { DAY_MS } from '../../../contract/dates.ts';
import { createScale, type ScaleOptions, type SliderScale } from './scale.ts';

/** The days of one time zone. A wall time is what its clocks show, as milliseconds read in UTC. */
export interface Calendar {
  isUtc: boolean;
  toWall: (instant: number) => number;
  toInstant: (wall: number) => number;
  formatDay: (instant: number) => string;
}

export function createCalendar(timeZone: string, locale?: string): Calendar {
  const days = new Intl.DateTimeFormat(locale, { timeZone, dateStyle: 'medium' });
  const offsets = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  const isUtc = days.resolvedOptions().timeZone === 'UTC';
  const isDate = (instant: number) => Math.abs(instant) <= 8.64e15;

  function offsetAt(instant: number): number {
    if (isUtc || !isDate(instant)) return 0;
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+-])(\d+):(\d+)(?::(\d+))?/.exec(offsets.format(instant)) ?? [];
    return (sign === '-' ? -1000 : 1000) * (+hours * 3600 + +minutes * 60 + +seconds);
  }

  return {
    isUtc,
    toWall: (instant) => instant + offsetAt(instant),
    toInstant(wall) {
      // Clocks may skip a time or show it twice: this is the first instant that has reached it.
      const candidates = [wall - offsetAt(wall - DAY_MS), wall - offsetAt(wall + DAY_MS)];
      return Math.min(...candidates.filter((instant) => instant + offsetAt(instant) >= wall));
    },
    formatDay: (instant) => (isDate(instant) ? days.format(instant) : String(instant)),
  };
}

/** The first instant of the day that an instant lies in, or of the day that many days later. */
export function startOfDay(calendar: Calendar, instant: number, later = 0): number {
  return calendar.toInstant((Math.floor(calendar.toWall(instant) / DAY_MS) + later) * DAY_MS);
}

/** A date scale whose steps of a day or more stop at the calendar's midnights. */
export function createDateScale(options: ScaleOptions, calendar: Calendar): SliderScale {
  const plain = createScale(options);
  const { min, max, step } = plain;
  if (calendar.isUtc || step % DAY_MS !== 0) return plain;
  const { toWall } = calendar;
  const wall = createScale({ ...options, step, min: toWall(min), max: toWall(max) });
  const back = (time: number) =>
    time === wall.min ? min : time === wall.max ? max : calendar.toInstant(time);
  // Where clocks skip midnight, a day starts off the step, and a key would never get past it.
  const onStep = (value: number) =>
    value === startOfDay(calendar, value)
      ? Math.floor(toWall(value) / DAY_MS) * DAY_MS
      : toWall(value);
  return {
    ...plain,
    fromPosition: (position) => back(wall.fromPosition(position)),
    snap: (value) => back(wall.snap(toWall(value))),
    move: (value, direction, page) => back(wall.move(onStep(value), direction, page)),
  };
}
