import type { Scalar } from '../contract/filter.ts';
import type { Plain, PlainFilter } from '../contract/plain.ts';
import type { LyraManifest, ManifestField } from '../contract/manifest.ts';
import type { LyraRequest } from '../contract/request.ts';
import type { FacetSummary, FacetSummaryOptions, FacetSummaryValue } from '../contract/summary.ts';
import { aliasesOf, resolveAliasChoices } from './aliases.ts';
import { choicesOf, toFieldValue, withChoices, type ValueOperator } from './choices.ts';
import { findField, narrowed, summaryUnder, type RequestContext } from './requests.ts';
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
  'limit' | 'sortBy' | 'includeEmpty' | 'includeNull' | 'contains' | 'measure'
> {
  label?: string | false;
  filter?: PlainFilter;
}

export type FacetRequest = Extract<LyraRequest, { method: 'getFacetSummary' }>;

/** A summary's value, or the entry for the records that have none. */
export interface ListedValue extends Omit<FacetSummaryValue, 'value'> {
  value: Scalar;
}

/** The facet that a control lists, and the alias that labels it. An alias stands for its target. */
export function resolveFacet(
  manifest: LyraManifest | null,
  name: string,
  label?: string | false,
): { field: string; info: ManifestField | undefined; alias: string | undefined } {
  const field = findField(manifest, name)?.aliasTarget ?? name;
  const usual = field === name ? aliasesOf(manifest, field)[0] : name;
  return {
    field,
    info: findField(manifest, field),
    alias: label === false ? undefined : (label ?? usual),
  };
}

/** What is chosen on a facet, directly or through its aliases. */
export function facetChoices(
  state: LyraState,
  manifest: LyraManifest | null,
  field: string,
): FacetChoices {
  const type = findField(manifest, field)?.type;
  const resolved = resolveAliasChoices(state, manifest, field);
  const read = (...operators: ValueOperator[]) => {
    const values = operators.flatMap((operator) => choicesOf(resolved, operator, field));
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
  // No record has both a value and none, so under `all` the later tick replaces the other kind.
  const isAlone = mode === 'one' || (mode === 'all' && selected.at(-1) === null);
  const needsAll = mode === 'all' && !isAlone;
  let next = withChoices(state, 'equal', field, needsAll ? [] : selected.slice(isAlone ? -1 : 0));
  next = withChoices(
    next,
    'containsAll',
    field,
    needsAll ? selected.filter((value) => value !== null) : [],
  );
  return withChoices(next, 'notEqual', field, excluded);
}

/** The facet's summary, then one that counts the chosen values that it may not list. */
export function facetRequests(
  context: RequestContext,
  name: string,
  { filter, label, measure, includeNull, ...listing }: FacetQuestion,
): FacetRequest[] {
  const { field, alias } = resolveFacet(context.manifest, name, label);
  const { selected, excluded } = facetChoices(context.choices, context.manifest, field);
  const chosen = [...selected, ...excluded];
  const under = { ...summaryUnder(context, field, filter), label: alias, measure };
  const all: Plain<FacetSummaryOptions>[] = [
    { ...under, ...listing, includeNull: includeNull || chosen.includes(null) || undefined },
  ];
  const values = chosen.filter((value) => value !== null);
  if (values.length > 0 && (listing.limit !== undefined || listing.contains)) {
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
