import { raceDashboards } from '../dashboard/race-dashboards.ts';
import { clickStates } from '../dashboard/walks.ts';
import { loadFlights } from '../data/flights.ts';

const flights = await loadFlights();
await raceDashboards('clicks', flights, clickStates(flights));
