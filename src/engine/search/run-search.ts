import type { SearchHit, SearchOptions, SearchResult } from '../../contract/search.ts';
import type { TextOptions } from '../../contract/text-query.ts';
import type { Json } from '../columns/json.ts';
import { readPath } from '../columns/path.ts';
import { allOf, matchesText, NOTHING } from '../filter/clause.ts';
import { FilterCompiler } from '../filter/compile-filter.ts';
import type { Engine } from '../query/engine.ts';
import { Options } from '../query/options.ts';
import type { Problems } from '../query/problems.ts';
import { NO_MATCH, TEXT_OPTION_KEYS } from './compile-search.ts';
import { bestRows } from './relevance.ts';
import type { Found } from './searcher.ts';

const RANKING_DEFAULTS: TextOptions = { combineWith: 'OR', prefix: false, fuzzy: false };
const OWN_KEYS = ['limit', 'offset', 'where', 'filter', 'boostDocument', ...TEXT_OPTION_KEYS];

type Hit = SearchHit<Json>;

export function runSearch(
  engine: Engine,
  query: unknown,
  given: SearchOptions<Json>,
  problems: Problems,
): SearchResult<Json> {
  const startedAt = performance.now();

  const options = new Options(given, problems);
  const compiler = new FilterCompiler(engine, problems);
  problems.skipUnknownKeys(given, OWN_KEYS, engine.fields);
  const { texts } = compiler;
  const wanted = texts.plan(query ?? '', texts.options({ ...given }, RANKING_DEFAULTS));
  const where = compiler.conjoin(compiler.conditions(options.raw('where') ?? {}, '"where"'));
  const plan = problems.isRefused ? NO_MATCH : (wanted ?? NO_MATCH);
  const matches = engine.evaluate(plan === NO_MATCH ? NOTHING : allOf([where, matchesText(plan)]));
  const found = engine.searcher.find(plan);

  const start = options.count('offset') ?? 0;
  const end = start + (options.count('limit') ?? Infinity);
  const filter = options.callback('filter') && given.filter;
  const boostDocument = options.callback('boostDocument') && given.boostDocument;
  let count = matches.size;
  let hits: Hit[];
  if (filter || boostDocument) {
    // Every hit is made before the first callback, which may well query this bundle.
    hits = hitsOf(engine, found, engine.universe.rowsOf(matches));
    if (boostDocument) hits = hits.flatMap((hit) => boosted(hit, boostDocument(hit.document)));
    hits = hits.filter((hit) => !filter || filter(hit)).toSorted((a, b) => b.score - a.score);
    count = hits.length;
    hits = hits.slice(start, end);
  } else {
    hits = hitsOf(
      engine,
      found,
      bestRows(engine, found.scores, matches, Math.min(count, end)).subarray(start),
    );
  }
  return { count, elapsed: performance.now() - startedAt, hits, ...problems.report() };
}

function boosted(hit: Hit, boost: number): Hit[] {
  return boost > 0 ? [{ ...hit, score: hit.score * boost }] : [];
}

function hitsOf({ dataset, fields, searcher }: Engine, found: Found, rows: Int32Array): Hit[] {
  return searcher.explain(found.evidence, rows).map((terms, place) => {
    const row = rows[place]!;
    const document = dataset.records.read(row);
    const id = fields.id && readPath(document, fields.id.name);
    return {
      id: typeof id === 'string' || typeof id === 'number' ? id : row,
      score: found.scores.scoreOf(row),
      document,
      terms: [...terms.keys()],
      match: Object.fromEntries(terms),
    };
  });
}
