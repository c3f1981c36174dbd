import type { LyraFilter, Scalar } from '../contract/filter.ts';
import type { FieldType } from '../contract/manifest.ts';
import type { LyraResult } from '../contract/query.ts';
import type { LyraRequest } from '../contract/request.ts';
import type { FacetSummary, FacetSummaryOptions } from '../contract/summary.ts';
import { choicesOf, toFieldValue, withChoices, type ValueOperator } from './choices.ts';
import {
  findField,
  narrowed,
  otherChoices,
  summaryUnder,
  type RequestContext,
} from './requests.ts';
import type { LyraState } from './types.ts';

/** How ticked values combine: a record needs `any` of them or `all`, or only `one` can be ticked. */
export type FacetMode = 'any' | 'all' | 'one';

/** What is chosen on one facet, in the type of its values. */
export interface FacetChoices {
  selected: Scalar[];
  excluded: Scalar[];
}

/** What a facet control asks of the bundle. */
export interface FacetQuestion extends Pick<
  FacetSummaryOptions,
  'limit' | 'sortBy' | 'includeEmpty'
> {
  filter?: LyraFilter;
}

export type FacetRequest = Extract<LyraRequest, { method: 'getFacetSummary' | 'query' }>;

export function facetChoices(
  state: LyraState,
  field: string,
  type: FieldType | undefined,
): FacetChoices {
  const read = (...operators: ValueOperator[]) => {
    const values = operators.flatMap((operator) => choicesOf(state, operator, field));
    return [...new Set(values.map((value) => toFieldValue(value, type)))];
  };
  return { selected: read('equal', 'containsAll'), excluded: read('notEqual') };
}

/** The state with exactly these choices on a facet. */
export function withFacetChoices(
  state: LyraState,
  field: string,
  mode: FacetMode,
  { selected, excluded }: FacetChoices,
): LyraState {
  const ticked = mode === 'one' ? selected.slice(-1) : selected;
  let next = withChoices(state, 'equal', field, mode === 'all' ? [] : ticked);
  next = withChoices(next, 'containsAll', field, mode === 'all' ? ticked : []);
  return withChoices(next, 'notEqual', field, excluded);
}

/** The facet's summary, then whatever counts the chosen values that it may not list. */
export function facetRequests(
  context: RequestContext,
  field: string,
  { filter, ...listing }: FacetQuestion,
): FacetRequest[] {
  const under = summaryUnder(context, field, filter);
  const requests: FacetRequest[] = [
    { method: 'getFacetSummary', field, options: { ...under, ...listing } },
  ];
  const type = findField(context.manifest, field)?.type;
  const { selected, excluded } = facetChoices(context.choices, field, type);
  const chosen = [...selected, ...excluded];
  const values = chosen.filter((value) => value !== null);
  if (values.length > 0 && listing.limit !== undefined) {
    const options = narrowed(under, { equal: { [field]: values } });
    requests.push({ method: 'getFacetSummary', field, options });
  }
  if (chosen.includes(null)) {
    const nulls: LyraFilter = { isNull: [field] };
    const query = narrowed(nulls, otherChoices(context, field), filter, context.scope);
    requests.push({ method: 'query', query: { ...query, limit: 0 } });
  }
  return requests;
}

/** The summary's values, then each chosen value that it lacks. */
export function listFacetValues(
  answers: readonly (FacetSummary | LyraResult)[],
  { selected, excluded }: FacetChoices,
): { value: Scalar; count: number }[] {
  const listed = (answers[0] as FacetSummary | undefined)?.values ?? [];
  const missing = new Map([...selected, ...excluded].map((value) => [value, 0]));
  for (const { value } of listed) missing.delete(value);
  for (const answer of answers.slice(1)) {
    const counted = 'values' in answer ? answer.values : [{ value: null, count: answer.total }];
    for (const { value, count } of counted) if (missing.has(value)) missing.set(value, count);
  }
  return [...listed, ...Array.from(missing, ([value, count]) => ({ value, count }))];
}
