// US domestic flights of 2001, from the US Bureau of Transportation Statistics by way of vega-datasets.
import { fileURLToPath } from 'node:url';
import { asyncBufferFromFile, parquetMetadataAsync, parquetReadObjects } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { cachedJson } from './cache.ts';

const PARQUET = fileURLToPath(
  new URL('../../node_modules/vega-datasets/data/flights-3m.parquet', import.meta.url),
);

export const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

export interface Flight {
  /** The row number. */
  id: number;
  /** Epoch milliseconds. */
  date: number;
  origin: string;
  destination: string;
  weekday: string;
  month: string;
  /** Minutes. */
  delay: number;
  /** Miles. */
  distance: number;
}

export const FLIGHT_FACETS = ['origin', 'destination', 'weekday', 'month'] as const;
export const FLIGHT_RANGES = ['delay', 'distance'] as const;
export const FLIGHTS_CONFIG = { datasetId: 'flights', equal: FLIGHT_FACETS, ranges: FLIGHT_RANGES };

function toFlight(row: Record<string, unknown>, id: number): Flight {
  const date = row.date as Date;
  return {
    id,
    date: date.getTime(),
    origin: row.origin as string,
    destination: row.destination as string,
    weekday: WEEKDAYS[date.getUTCDay()]!,
    month: MONTHS[date.getUTCMonth()]!,
    delay: Number(row.delay),
    distance: Number(row.distance),
  };
}

async function readFlights(every: number): Promise<Flight[]> {
  const file = await asyncBufferFromFile(PARQUET);
  const metadata = await parquetMetadataAsync(file);
  const flights: Flight[] = [];
  let rowStart = 0;
  // A row group at a time: three million row objects at once would take gigabytes.
  for (const group of metadata.row_groups) {
    const rowEnd = rowStart + Number(group.num_rows);
    const rows = await parquetReadObjects({ file, metadata, compressors, rowStart, rowEnd });
    for (const [index, row] of rows.entries()) {
      if ((rowStart + index) % every === 0) flights.push(toFlight(row, flights.length));
    }
    rowStart = rowEnd;
  }
  return flights;
}

/** Every nth of three million flights. The default gives one million. */
export function loadFlights({ every = 3 } = {}): Promise<Flight[]> {
  return cachedJson(`flights-every-${every}`, () => readFlights(every));
}
