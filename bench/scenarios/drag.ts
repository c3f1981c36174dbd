import { raceDashboards } from '../dashboard/race-dashboards.ts';
import { dragStates } from '../dashboard/walks.ts';
import { loadFlights } from '../data/flights.ts';

await raceDashboards(await loadFlights(), {
  name: 'drag',
  chart: 'Drag a slider, 1M flights',
  ratios: { crossfilter2: 2 },
  walks: [dragStates(), dragStates({ from: 105 })],
});
