// The data is from the US Bureau of Transportation Statistics, by way of vega-datasets.
import { createBundle } from 'lyra-react/engine';
import type { OnProgress } from '../bundles/progress.ts';
import { readAirportNames } from './airports.ts';
import { DELAY_LIMITS, type Flight } from './flight.ts';

export async function buildFlights(
  source: Pick<Flight, 'date' | 'origin' | 'destination' | 'delay' | 'distance'>[],
  onProgress?: OnProgress,
): Promise<Uint8Array> {
  const names = readAirportNames();
  const flights = source.map(({ date, origin, destination, delay, distance }): Flight => ({
    date,
    origin,
    destination,
    originName: names.get(origin) ?? origin,
    destinationName: names.get(destination) ?? destination,
    weekday: new Date(date).getUTCDay() || 7,
    exactDelay: delay,
    delay: Math.min(Math.max(delay, DELAY_LIMITS.min), DELAY_LIMITS.max),
    distance,
  }));
  const bundle = await createBundle(flights, {
    datasetId: 'flights',
    fields: {
      date: { kind: 'range', type: 'date' },
      delay: { kind: 'range', type: 'number' },
      distance: { kind: 'range', type: 'number' },
      origin: { kind: 'facet', type: 'string' },
      destination: { kind: 'facet', type: 'string' },
      originName: { kind: 'alias', type: 'string', targetField: 'origin' },
      destinationName: { kind: 'alias', type: 'string', targetField: 'destination' },
      exactDelay: { kind: 'range', type: 'number' },
      weekday: { kind: 'facet', type: 'number' },
    },
    onProgress,
  });
  return bundle.serialize('binary');
}
