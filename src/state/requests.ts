import type { LyraManifest, ManifestField } from '../contract/manifest.ts';
import type { SortKey } from '../contract/query.ts';
import type { Plain, PlainFilter, PlainQuery } from '../contract/plain.ts';
import type { SummaryOptions } from '../contract/summary.ts';
import { choicesOf, OPERATORS, withChoices, withoutField, type Operator } from './choices.ts';
import { valueKey } from './by-value.ts';
import { pageOf } from './page.ts';
import { searchOf } from './search.ts';
import type { LyraState } from './types.ts';

/** All that requests are made from. */
export interface RequestContext {
  /** The choices that the bundle can apply, without the sort. */
  choices: LyraState;
  sort: readonly SortKey[] | undefined;
  page: number;
  pageSize: number;
  scope: PlainFilter | undefined;
  manifest: LyraManifest;
  /** Differs for each load of a bundle. */
  bundleId: number;
  /** Differs whenever the choices, the sort, the scope or the bundle do. */
  key: string;
}

export function findField(manifest: LyraManifest | null, field: string): ManifestField | undefined {
  return manifest?.fields.find(({ name }) => name === field);
}

function canApply(manifest: LyraManifest, operator: Operator, field: string): boolean {
  if (operator === 'ranges') return manifest.capabilities.ranges.includes(field);
  const kind = findField(manifest, field)?.kind;
  return kind !== undefined && (operator === 'notEqual' || kind !== 'meta');
}

/** The state's filters, less those that the bundle cannot apply. With no manifest, all of them. */
export function usableChoices(state: LyraState, manifest: LyraManifest | null): LyraState {
  let usable: LyraState = {};
  for (const operator of OPERATORS) {
    for (const field of Object.keys(state[operator] ?? {})) {
      if (manifest && !canApply(manifest, operator, field)) continue;
      usable = withChoices(usable, operator, field, choicesOf(state, operator, field));
    }
  }
  const search = searchOf(state);
  return search.trim() && (!manifest || manifest.search) ? { ...usable, search } : usable;
}

/** The state's sort, less the fields that the bundle lacks. */
export function usableSort(state: LyraState, manifest: LyraManifest): SortKey[] | undefined {
  const sort = [state.sort ?? []].flat().filter((key) => findField(manifest, key?.field));
  return sort.length > 0 ? sort : undefined;
}

export function toContext(
  state: LyraState,
  scope: PlainFilter | undefined,
  pageSize: number,
  manifest: LyraManifest,
  bundleId: number,
): RequestContext {
  const choices = usableChoices(state, manifest);
  const sort = usableSort(state, manifest);
  const key = valueKey([bundleId, choices, sort, scope]);
  return { choices, sort, page: pageOf(state), pageSize, scope, manifest, bundleId, key };
}

/** `filter` with more filters ANDed to it. Absent and empty ones are skipped. */
export function narrowed<Filter extends PlainFilter>(
  filter: Filter,
  ...others: (PlainFilter | undefined)[]
): Filter {
  const added = others.filter((other) => other && Object.keys(other).length > 0);
  return added.length > 0 ? { ...filter, and: [filter.and ?? [], added].flat() } : filter;
}

/** Joins the text to the query's own `search`, so that both rank the rows and are in `matches`. */
function withText(query: PlainQuery, text: string): PlainQuery {
  const own = query.search;
  return { ...query, search: own ? { combineWith: 'AND', queries: [own, text] } : text };
}

/** A query under the scope and, unless it ignores them, the choices. Its own sort wins. */
export function queryUnder(
  { choices, sort, scope }: RequestContext,
  query: PlainQuery,
  ignoreState = false,
): PlainQuery {
  if (ignoreState) return narrowed(query, scope);
  const { search: typed, ...others } = choices;
  const filtered = narrowed(typed ? withText(query, typed) : query, others, scope);
  return sort && !query.sort?.length ? { ...filtered, sort } : filtered;
}

/**
 * The choices that a control counts under: all but those that it makes itself. Leaving them out
 * here keeps its request the same while it is used, so that the request is not sent again.
 */
export function otherChoices({ choices }: RequestContext, field: string): LyraState {
  return withoutField(choices, field, ['equal', 'notEqual', 'ranges']);
}

/** The filter of a field's summary: the other choices and `filter`, within the scope. */
export function summaryUnder(
  context: RequestContext,
  field: string,
  filter?: PlainFilter,
): Plain<SummaryOptions> {
  return {
    ...narrowed<PlainFilter>(otherChoices(context, field), filter),
    ...(context.scope && { within: context.scope }),
    excludeOwnFilter: true,
  };
}
