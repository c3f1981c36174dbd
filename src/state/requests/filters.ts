import type { Plain, PlainFilter, PlainQuery } from '../../contract/plain.ts';
import type { SummaryOptions } from '../../contract/summary.ts';
import { withoutField } from '../choices/lists.ts';
import type { LyraState } from '../types.ts';
import type { RequestContext } from './context.ts';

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
