// The data is from the US Bureau of Transportation Statistics, by way of vega-datasets.
import { createBundle } from 'lyra-react/engine';
import type { OnProgress } from '../bundles/progress.ts';
import type { Flight } from './flight.ts';

export async function buildFlights(
  source: Omit<Flight, 'weekday'>[],
  onProgress?: OnProgress,
): Promise<Uint8Array> {
  const flights = source.map(({ date, origin, destination, delay, distance }): Flight => {
    const weekday = new Date(date).getUTCDay() || 7;
    return { date, origin, destination, weekday, delay, distance };
  });
  const bundle = await createBundle(flights, {
    datasetId: 'flights',
    fields: {
      date: { kind: 'range', type: 'date' },
      delay: { kind: 'range', type: 'number' },
      distance: { kind: 'range', type: 'number' },
      origin: { kind: 'facet', type: 'string' },
      destination: { kind: 'facet', type: 'string' },
      weekday: { kind: 'facet', type: 'number' },
    },
    onProgress,
  });
  return bundle.serialize('binary');
}
