import { raceDashboards } from '../dashboard/race-dashboards.ts';
import { clickStates } from '../dashboard/walks.ts';
import { loadFlights } from '../data/flights.ts';

const flights = await loadFlights();
await raceDashboards(flights, {
  name: 'clicks',
  chart: 'Click a filter, 1M flights',
  ratios: { 'one-pass loop': 25, crossfilter2: 25 },
  walks: [clickStates(flights), clickStates(flights, { seed: 2 })],
});
