import type { PlainQuery } from '../../contract/plain.ts';
import type { LyraResult } from '../../contract/query.ts';
import type { LyraAnswer, LyraRequest } from '../../contract/request.ts';
import type { FacetSummary, FacetSummaryOptions, RangeSummary } from '../../contract/summary.ts';
import { lastPageRequest } from '../requests/page.ts';
import { formOf, topicOf, type HeldAnswer } from './initial-data.ts';

// Odd limits and offsets are left to the engine, which has the rules for them.
const isCount = (value: number) => value === Infinity || (Number.isInteger(value) && value >= 0);

function serveRows(held: HeldAnswer, isSameForm: boolean, query: PlainQuery = {}) {
  const { offset = 0, limit = Infinity } = query;
  const { items, matches, ...rest } = held.answer as LyraResult;
  if (!isCount(offset) || !isCount(limit)) return undefined;
  const length = Math.min(limit, rest.total - offset);
  if (length <= 0 && (isSameForm || !query.includeFacetCounts)) {
    const { facets, ...total } = rest;
    return { ...total, ...(isSameForm && facets && { facets }), items: [] };
  }
  const start = offset - held.offset;
  if (!isSameForm || start < 0 || start + length > items.length) return undefined;
  const cut = <T>(list: T[]) => list.slice(start, start + length);
  return { ...rest, items: cut(items), ...(matches && { matches: cut(matches) }) };
}

function serveValues(held: HeldAnswer, isSameForm: boolean, options: FacetSummaryOptions = {}) {
  const { limit = Infinity, sortBy, includeNull } = options;
  const { values, valueCount = values.length, nullCount, ...rest } = held.answer as FacetSummary;
  if (!isCount(limit) || (includeNull && nullCount === undefined)) return undefined;
  // Only a whole list in value order can be put in the other order, ties included.
  const canSort = sortBy === 'count' && values.length === valueCount;
  if (isSameForm ? Math.min(limit, valueCount) > values.length : !canSort) return undefined;
  const ordered = isSameForm ? values : [...values].sort((a, b) => b.count - a.count);
  return {
    ...rest,
    values: ordered.slice(0, limit),
    ...(options.limit !== undefined && { valueCount }),
    ...(includeNull && { nullCount }),
  };
}

/**
 * The answer to a request, where it follows exactly from those held. The one exception is a range
 * summary with other bins: its figures are served with no bins, so that a slider still has its domain.
 */
export function serve(all: readonly HeldAnswer[], request: LyraRequest): LyraAnswer | undefined {
  const topic = topicOf(request);
  const form = formOf(request);
  const related = all.filter((held) => held.topic === topic);
  if (!related[0]) return undefined;
  if (request.method === 'getRangeSummary') {
    const exact = related.find((held) => held.form === form);
    return exact?.answer ?? { ...(related[0].answer as RangeSummary), bins: [] };
  }
  const asked = lastPageRequest(request, related[0].answer) ?? request;
  for (const held of related) {
    const answer =
      asked.method === 'query'
        ? serveRows(held, held.form === form, asked.query)
        : asked.method === 'getFacetSummary' &&
          serveValues(held, held.form === form, asked.options);
    if (answer) return answer;
  }
  return undefined;
}
