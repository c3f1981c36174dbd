import type { Scalar } from '../../contract/filter.ts';
import type { Plain, PlainFilter } from '../../contract/plain.ts';
import type { LyraRequest } from '../../contract/request.ts';
import type {
  FacetSummary,
  FacetSummaryOptions,
  FacetSummaryValue,
} from '../../contract/summary.ts';
import { facetChoices, type FacetChoices } from '../choices/facet.ts';
import { resolveFacet } from '../fields.ts';
import type { RequestContext } from './context.ts';
import { narrowed, otherChoices, summaryUnder } from './filters.ts';
import { countRequest, type QueryRequest } from './query.ts';

/** What a facet control asks of the bundle. */
export interface FacetQuestion
  extends
    PlainFilter,
    Pick<
      FacetSummaryOptions,
      'limit' | 'sortBy' | 'includeEmpty' | 'includeNull' | 'contains' | 'measure'
    > {
  label?: string | false;
}

export type FacetRequest = Extract<LyraRequest, { method: 'getFacetSummary' }>;

/** A summary's value, or the entry for the records that have none. */
export interface ListedValue extends Omit<FacetSummaryValue, 'value'> {
  value: Scalar;
}

/** The facet's summary, then one that counts the chosen values that it may not list. */
export function facetRequests(
  context: RequestContext,
  name: string,
  question: FacetQuestion,
): FacetRequest[] {
  const { label, measure, includeNull, sortBy, limit, includeEmpty, contains, ...filter } =
    question;
  const listing = { sortBy, limit, includeEmpty, contains };
  const { field, alias } = resolveFacet(context.manifest, name, label);
  const { selected, excluded } = facetChoices(context.choices, context.manifest, field);
  const chosen = [...selected, ...excluded];
  const under = { ...summaryUnder(context, field, filter), label: alias, measure };
  const all: Plain<FacetSummaryOptions>[] = [
    { ...under, ...listing, includeNull: includeNull || chosen.includes(null) || undefined },
  ];
  const values = chosen.filter((value) => value !== null);
  if (values.length > 0 && (limit !== undefined || contains)) {
    all.push(narrowed<Plain<FacetSummaryOptions>>(under, { equal: { [field]: values } }));
  }
  return all.map((options) => ({ method: 'getFacetSummary', field, options }));
}

/** The summary's values, then each chosen value that it lacks, then `null`. */
export function listFacetValues(
  [request]: readonly FacetRequest[],
  [summary, ofChosen]: readonly FacetSummary[],
  { selected, excluded }: FacetChoices,
): ListedValue[] {
  const listed = summary?.values ?? [];
  const missing = new Map<Scalar, ListedValue>(
    [...selected, ...excluded].map((value) => [value, { value, count: 0 }]),
  );
  const isNullChosen = missing.delete(null);
  for (const { value } of listed) missing.delete(value);
  for (const counted of ofChosen?.values ?? []) {
    if (missing.has(counted.value)) missing.set(counted.value, counted);
  }
  const { contains, includeEmpty } = request?.options ?? {};
  const count = summary?.nullCount;
  const isNullOffered = count !== undefined && !contains && (count > 0 || includeEmpty);
  const nulls = isNullChosen || isNullOffered ? [{ value: null, count: count ?? 0 }] : [];
  return [...listed, ...missing.values(), ...nulls];
}

/** The total that ticking one value alone gives. */
export function toggleRequest(context: RequestContext, name: string, value: Scalar): QueryRequest {
  const { field } = resolveFacet(context.manifest, name);
  return countRequest(
    context,
    narrowed({ equal: { [field]: value } }, otherChoices(context, field)),
  );
}
