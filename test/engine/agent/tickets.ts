import { createBundle } from '../../../src/engine/index.ts';

// prettier-ignore
const tickets = [
  { id: 'T1', status: 'open', level: 1, urgent: true, tags: ['a', 'b'], hours: 2, due: '2025-01-01', zone_id: 'Z1', zone_name: 'North', note: 'x' },
  { id: 'T2', status: 'open', level: 2, urgent: false, tags: ['a'], hours: 9, due: '2025-02-01', zone_id: 'Z2', zone_name: 'South', note: 'y' },
  { id: 'T3', status: null, level: 2, urgent: false, tags: [], hours: 12, due: '2025-03-01', zone_id: 'Z2', zone_name: 'South', note: 'z' },
];

export const bundle = await createBundle(tickets, {
  datasetId: 'tickets',
  equal: ['status', 'level', 'urgent', 'tags', 'zone_id'],
  ranges: ['hours', 'due'],
  aliases: { zone_name: 'zone_id' },
});

export const idsOf = ({ items }) => items.map(({ id }) => id).join(' ');
