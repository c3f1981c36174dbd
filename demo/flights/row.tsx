import { formatNumber } from '../shell/format-number.ts';
import { FIELDS } from './fields.ts';
import type { Flight } from './flight.ts';
import './row.css';

/** The Bureau counts a flight as late from this many minutes. */
const LATE = 15;

const dayFormat = new Intl.DateTimeFormat('en', {
  weekday: 'short',
  month: 'short',
  day: 'numeric',
  timeZone: 'UTC',
});
const timeFormat = new Intl.DateTimeFormat('en', { timeStyle: 'short', timeZone: 'UTC' });

function describeDelay(minutes: number): string {
  if (minutes === 0) return 'On time';
  return `${formatNumber(Math.abs(minutes))} min ${minutes < 0 ? 'early' : 'late'}`;
}

export function FlightHeadings() {
  return (
    <div className="flight">
      <span className="flight-route">Route</span>
      <span className="flight-date">Date</span>
      <span className="flight-distance">Distance</span>
      <span className="flight-delay">Delay</span>
    </div>
  );
}

export function FlightRow({ flight }: { flight: Flight }) {
  const tone = flight.exactDelay >= LATE ? 'late' : flight.exactDelay < 0 ? 'early' : undefined;
  return (
    <div className="flight">
      <strong className="flight-route">
        {flight.originName} <span className="aside">to</span> {flight.destinationName}
      </strong>
      <span className="flight-date">
        {dayFormat.format(flight.date)}{' '}
        <span className="aside">{timeFormat.format(flight.date)}</span>
      </span>
      <span className="flight-distance">{FIELDS.distance.format(flight.distance)}</span>
      <span className="flight-delay">
        <span className="badge" data-tone={tone}>
          {describeDelay(flight.exactDelay)}
        </span>
      </span>
    </div>
  );
}
