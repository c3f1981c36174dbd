import { buildFlights } from '../dashboard/lyra.ts';
import { loadFlights } from '../data/flights.ts';
import { assertReadsBack } from '../harness/read-back.ts';
import { record } from '../harness/record.ts';
import { printSizes, sizeOf } from '../harness/sizes.ts';

const flights = await loadFlights();
const bytes = await buildFlights(flights);
assertReadsBack(bytes, flights);

const [ours, json] = await Promise.all([
  sizeOf('lyra-react', bytes),
  sizeOf('JSON rows', JSON.stringify(flights)),
]);
printSizes('flights-size: 1,000,000 flights; sampled rows come back whole', [ours, json]);
for (const [form, atMost] of [
  ['raw', 16],
  ['gzipped', 5],
] as const) {
  record({
    work: `size, flights 1M, ${form}`,
    unit: 'MB',
    ours: ours[form] / 1e6,
    peer: { name: json.name, value: json[form] / 1e6 },
    target: { atMost },
    ...(form === 'gzipped' && { chart: 'Download 1M flights, gzipped' }),
  });
}
