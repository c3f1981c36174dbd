// Generated work orders: deep, unevenly shaped records of about 1 kB of JSON.
import { seededRandom, type Random } from '../harness/random.ts';

interface Step {
  state: string;
  owner: string;
  startedAt: string;
  minutes: number;
  attempts: number;
  approved: boolean;
  note: string | null;
}

export interface Order {
  id: string;
  status: string;
  priority: string;
  site: string;
  team: string;
  tags: string[];
  zones: string[];
  steps: Record<string, Step>;
}

export const ORDER_FACETS = ['status', 'priority', 'site', 'team'] as const;
export const ORDERS_CONFIG = { datasetId: 'orders', equal: ORDER_FACETS };

const numbered = (prefix: string, length: number): string[] =>
  Array.from({ length }, (_, index) => `${prefix}-${index}`);

const STATES = ['open', 'planned', 'active', 'blocked', 'done'];
const PRIORITIES = ['low', 'normal', 'high', 'urgent'];
const STEPS = 'survey design order deliver prepare install test inspect close'.split(' ');
const NOTES = [null, null, 'Waiting for parts', 'Checked on site', 'Moved at short notice'];
const SITES = numbered('site', 200);
const TEAMS = numbered('team', 40);
const TAGS = numbered('tag', 60);
const ZONES = numbered('zone', 500);
const OWNERS = numbered('user', 300);
const DAYS = Array.from({ length: 730 }, (_, day) =>
  new Date(Date.UTC(2024, 0, 1 + day, 8)).toISOString(),
);

function order(random: Random): Order {
  const between = (min: number, max: number): number =>
    min + Math.floor(random.next() * (max - min + 1));
  const some = (values: string[]): string[] => [
    ...new Set(Array.from({ length: between(1, 4) }, () => random.pick(values))),
  ];
  const hex = (): string => between(0, 0xffffffff).toString(16).padStart(8, '0');
  const step = (): Step => ({
    state: random.pick(STATES),
    owner: random.pick(OWNERS),
    startedAt: random.pick(DAYS),
    minutes: between(5, 480),
    attempts: between(1, 3),
    approved: random.next() < 0.7,
    note: random.pick(NOTES),
  });
  return {
    id: [hex(), hex(), hex(), hex()].join(''),
    status: random.pick(STATES),
    priority: random.pick(PRIORITIES),
    site: random.pick(SITES),
    team: random.pick(TEAMS),
    tags: some(TAGS),
    zones: some(ZONES),
    steps: Object.fromEntries(STEPS.slice(0, between(4, 9)).map((name) => [name, step()])),
  };
}

/** Making them is quicker than parsing them from a cache. */
export function generateOrders(): Order[] {
  const random = seededRandom(7);
  return Array.from({ length: 300_000 }, () => order(random));
}
