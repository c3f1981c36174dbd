import type { PlainQuery } from '../../contract/plain.ts';
import type { LyraAnswer, LyraRequest } from '../../contract/request.ts';
import { countPages } from '../choices/page.ts';

/** A query whose answer, where its page is past the end, is that of the last page. */
export interface PageRequest {
  method: 'query';
  query: PlainQuery & { offset: number; limit: number };
  isPage: true;
}

export function pageRequest(query: PlainQuery, page: number, pageSize: number): PageRequest {
  const offset = (page - 1) * pageSize;
  return { method: 'query', query: { ...query, offset, limit: pageSize }, isPage: true };
}

/** The request for the last page, if this one asked for a page past it. */
export function lastPageRequest(request: LyraRequest, answer: LyraAnswer): PageRequest | null {
  if (!('isPage' in request && 'total' in answer)) return null;
  const { query } = request as PageRequest;
  if (answer.total === 0 || query.offset < answer.total) return null;
  return pageRequest(query, countPages(answer.total, query.limit), query.limit);
}
