import type { LyraFilter } from '../../contract/filter.ts';
import type { LyraManifest, LyraSnapshotInfo } from '../../contract/manifest.ts';
import type { LyraQuery, LyraResult } from '../../contract/query.ts';
import { valueOfCode } from '../columns/dictionary.ts';
import { setOwn, type Json } from '../columns/json.ts';
import { pickPaths, startsPath } from '../columns/path.ts';
import { bestRows, describeMatches, findRelevance } from '../search/relevance.ts';
import type { Found } from '../search/searcher.ts';
import { enrich } from './aliases.ts';
import { sliceRows } from '../rows/bitset.ts';
import { NOTHING, type Clause } from '../filter/clause.ts';
import { FILTER_KEYS } from '../filter/compile-filter.ts';
import type { Engine } from './engine.ts';
import { Options } from './options.ts';
import type { Problems } from './problems.ts';
import type { RowSet } from '../rows/row-set.ts';
import { compileSort } from './sort-keys.ts';
import { sortedPage } from './sort-page.ts';

const QUERY_KEYS: readonly (keyof LyraQuery)[] = [
  ...FILTER_KEYS,
  'sort',
  'limit',
  'offset',
  'select',
  'includeFacetCounts',
  'enrichAliases',
];

/** Normalize, find the rows, count, sort, slice, materialize. */
export function runQuery(engine: Engine, query: LyraQuery, problems: Problems): LyraResult<Json> {
  const options = new Options(query, problems);
  const filter = engine.filters.compile(query, 'A query', QUERY_KEYS, problems);
  const clause = problems.isRefused ? NOTHING : filter.clause();
  const matches = engine.evaluate(clause);
  const found = findRelevance(engine, clause);
  const facets = options.flag('includeFacetCounts') && { facets: countFacets(engine, matches) };
  const rows = pageOf(engine, clause, found, options, problems);
  const select = options.names('select');
  const items = materialize(engine, rows, select);
  const recordAt = (place: number): Json =>
    select ? engine.dataset.records.read(rows[place]!) : items[place]!;
  const aliases = aliasesToEnrich(engine, options);
  return {
    items: aliases.length > 0 ? items.map((item) => enrich(engine, item, aliases)) : items,
    total: matches.size,
    applied: filterPartsOf(query),
    ...facets,
    ...(found && { matches: describeMatches(engine, found, rows, recordAt) }),
    ...problems.report(),
    snapshot: snapshotOf(engine.dataset.manifest),
  };
}

function pageOf(
  engine: Engine,
  clause: Clause,
  found: Found | undefined,
  options: Options,
  problems: Problems,
): Int32Array {
  const matches = engine.evaluate(clause);
  const steps = compileSort(engine, options.raw('sort'), problems);
  const start = options.count('offset') ?? 0;
  const end = Math.min(matches.size, start + (options.count('limit') ?? Infinity));
  if (start >= end) return new Int32Array(0);
  if (steps.length > 0) return sortedPage(engine, clause, steps, start, end);
  if (found) return bestRows(engine, found.scores, matches, end).subarray(start);
  return matches.list?.subarray(start, end) ?? sliceRows(matches.bits, start, end);
}

function materialize({ dataset }: Engine, rows: Int32Array, select?: readonly string[]): Json[] {
  if (!select) return Array.from(rows, (row) => dataset.records.read(row));
  const paths = new Set(select);
  const dotted = select.filter((path) => path.includes('.'));
  const wanted = (key: string): boolean =>
    paths.has(key) || dotted.some((path) => startsPath(key, path));
  return Array.from(rows, (row) => pickPaths(dataset.records.read(row, wanted), select));
}

function aliasesToEnrich({ fields }: Engine, options: Options): readonly string[] {
  if (Array.isArray(options.raw('enrichAliases'))) return options.names('enrichAliases') ?? [];
  return options.flag('enrichAliases') ? [...fields.aliases.keys()] : [];
}

function countFacets(engine: Engine, matches: RowSet): Record<string, Record<string, number>> {
  const facets: Record<string, Record<string, number>> = {};
  for (const [name, field] of engine.fields.facets) {
    const { column, counter } = engine.valueIndex(field);
    const counts = counter.count(matches);
    const byValue: Record<string, number> = {};
    for (let code = 1; code < counts.length; code++) {
      if (counts[code]! > 0)
        setOwn(byValue, String(valueOfCode(column.dictionary, code)), counts[code]);
    }
    setOwn(facets, name, byValue);
  }
  return facets;
}

function filterPartsOf(query: LyraQuery): LyraFilter {
  const given = FILTER_KEYS.filter((key) => query[key] !== undefined && query[key] !== null);
  return Object.fromEntries(given.map((key) => [key, query[key]]));
}

export function snapshotOf({ datasetId, builtAt, version }: LyraManifest): LyraSnapshotInfo {
  return { datasetId, builtAt, indexVersion: version };
}
