import { formatNumber } from '../shell/format-number.ts';
import { DELAY_LIMITS } from './flight.ts';

const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

const dayFormat = new Intl.DateTimeFormat('en', {
  month: 'short',
  day: 'numeric',
  timeZone: 'UTC',
});

function formatDelay(minutes: number): string {
  if (minutes === DELAY_LIMITS.min) return `${minutes} min or less`;
  return minutes === DELAY_LIMITS.max ? `${minutes}+ min` : `${minutes} min`;
}

export const FIELDS = {
  date: { label: 'Date', format: (date: number) => dayFormat.format(date) },
  delay: { label: 'Delay', format: formatDelay },
  distance: { label: 'Distance', format: (miles: number) => `${formatNumber(miles)} mi` },
  origin: { label: 'From' },
  destination: { label: 'To' },
  weekday: { label: 'Weekday', format: (day: number) => WEEKDAYS[day - 1] ?? String(day) },
};
