import { raceDashboards } from '../dashboard/race-dashboards.ts';
import { dragStates } from '../dashboard/walks.ts';
import { loadFlights } from '../data/flights.ts';

await raceDashboards('drag', await loadFlights(), dragStates());
