import type { LyraQuery } from '../../src/engine/index.ts';
import type { Flight, FLIGHT_FACETS, FLIGHT_RANGES } from '../data/flights.ts';

export const PAGE_SIZE = 50;
export const BIN_COUNT = 30;

export type FacetField = (typeof FLIGHT_FACETS)[number];
export type RangeField = (typeof FLIGHT_RANGES)[number];

/** What the user has chosen. A part that did not change keeps its identity from state to state. */
export interface DashboardState {
  equal: { [Field in FacetField]?: string[] };
  ranges: { [Field in RangeField]?: { min: number; max?: number } };
}

/** A state with a place in the list of its matches. */
export type PagedState = DashboardState & Pick<LyraQuery, 'sort' | 'offset'>;

/** All that a dashboard shows. Counts and histograms leave out their own field's filter. */
export interface Frame {
  total: number;
  rows: Flight[];
  /** Only counts above zero. */
  facets: Record<FacetField, Map<string, number>>;
  histograms: Record<RangeField, number[]>;
}

export function byField<Field extends string, Value>(
  fields: readonly Field[],
  valueOf: (field: Field) => Value,
): Record<Field, Value> {
  return Object.fromEntries(fields.map((field) => [field, valueOf(field)])) as Record<Field, Value>;
}
