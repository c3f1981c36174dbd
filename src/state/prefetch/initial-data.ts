import type { LyraManifest } from '../../contract/manifest.ts';
import type { LyraAnswer, LyraRequest } from '../../contract/request.ts';
import { valueKey } from '../by-value.ts';
import type { LyraState } from '../types.ts';

/** One answer that a server worked out. */
export interface HeldAnswer {
  /** The `topicOf` its request. */
  topic: string;
  /** The `formOf` its request. */
  form: string;
  /** The place of a query's first row among its matches. */
  offset: number;
  answer: LyraAnswer;
}

/** What `prefetch` gives, for the provider's `initialData`. Plain JSON. */
export interface LyraInitialData {
  /** The choices that the answers belong to. */
  state: LyraState;
  /** The bundle's manifest. */
  manifest: LyraManifest;
  /** For the provider alone: their form may change in any release. */
  answers: unknown[];
}

type Settings = Record<string, unknown>;

// These change how much is listed and how, but never which records are counted.
const EXTENT = ['limit', 'offset', 'includeNull'];
const FORM: Settings = {
  sort: undefined,
  select: undefined,
  enrichAliases: false,
  includeFacetCounts: false,
  sortBy: 'value',
  bins: 30,
  scale: 'linear',
};

function settingsOf(request: LyraRequest): Settings {
  if (request.method === 'describe') return {};
  return { ...(request.method === 'query' ? request.query : request.options) };
}

/** Equal for requests that count the same records. A string, since JSON would lose `NaN` and dates. */
export function topicOf(request: LyraRequest): string {
  const filter = Object.entries(settingsOf(request)).filter(
    ([name, value]) => value !== undefined && !EXTENT.includes(name) && !Object.hasOwn(FORM, name),
  );
  const subject = request.method === 'search' ? request.query : 'field' in request && request.field;
  return valueKey([request.method, subject, Object.fromEntries(filter)]);
}

/** Equal for requests that list their records, values or bins in the same way. */
export function formOf(request: LyraRequest): string {
  const settings = settingsOf(request);
  return valueKey(Object.entries(FORM).map(([name, usual]) => settings[name] ?? usual));
}
