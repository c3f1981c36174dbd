import { FLIGHT_FACETS, FLIGHT_RANGES, WEEKDAYS, type Flight } from '../data/flights.ts';
import { seededRandom, type Random } from '../harness/random.ts';
import type { DashboardState, FacetField, RangeField } from './frame.ts';

const CHANGES = 60;
const MAX_ACTIVE_FIELDS = 3;
type Field = FacetField | RangeField;
const FIELDS: readonly Field[] = [...FLIGHT_FACETS, ...FLIGHT_RANGES];

const isRange = (field: string): field is RangeField =>
  FLIGHT_RANGES.some((range) => range === field);

function withPart<Parts extends object>(parts: Parts, field: keyof Parts, part: unknown): Parts {
  const next = { ...parts, [field]: part };
  if (part === undefined) delete next[field];
  return next;
}

function toggle(state: DashboardState, field: FacetField, value: string): DashboardState {
  const ticked = state.equal[field] ?? [];
  const next = ticked.includes(value) ? ticked.filter((v) => v !== value) : [...ticked, value];
  const values = next.length > 0 ? next.sort() : undefined;
  return { ...state, equal: withPart(state.equal, field, values) };
}

// Values come from random rows, so that common ones are chosen more often, as people choose.
function click(
  state: DashboardState,
  field: Field,
  flights: Flight[],
  random: Random,
): DashboardState {
  if (isRange(field)) {
    const ends = [random.pick(flights)[field], random.pick(flights)[field]];
    const range = state.ranges[field]
      ? undefined
      : { min: Math.min(...ends), max: Math.max(...ends) };
    return { ...state, ranges: withPart(state.ranges, field, range) };
  }
  const ticked = state.equal[field];
  const unticks = ticked && random.next() < 2 / 3;
  return toggle(state, field, unticks ? random.pick(ticked) : random.pick(flights)[field]);
}

/** No filter, then 60 states that each add or remove one. No state comes twice. */
export function clickStates(
  flights: Flight[],
  { seed = 1, fields = FIELDS } = {},
): DashboardState[] {
  const random = seededRandom(seed);
  const keyOf = ({ equal, ranges }: DashboardState): string =>
    JSON.stringify(FIELDS.map((field) => (isRange(field) ? ranges[field] : equal[field])));
  const states: DashboardState[] = [{ equal: {}, ranges: {} }];
  const seen = new Set(states.map(keyOf));
  while (states.length <= CHANGES) {
    const next = click(states.at(-1)!, random.pick(fields), flights, random);
    const activeFields = Object.keys({ ...next.equal, ...next.ranges }).length;
    if (activeFields > MAX_ACTIVE_FIELDS || seen.has(keyOf(next))) continue;
    seen.add(keyOf(next));
    states.push(next);
  }
  return states;
}

/** Monday to Friday and a minimum distance, then 60 states that each raise the minimum by 10. */
export function dragStates({ from = 100 } = {}): DashboardState[] {
  const equal = { weekday: WEEKDAYS.slice(1, 6) };
  return Array.from({ length: CHANGES + 1 }, (_, step) => ({
    equal,
    ranges: { distance: { min: from + 10 * step } },
  }));
}
