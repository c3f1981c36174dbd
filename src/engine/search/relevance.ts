import type { TextMatch } from '../../contract/query.ts';
import type { Json } from '../columns/json.ts';
import { BestOf } from '../query/best-of.ts';
import { hasRow } from '../query/bitset.ts';
import type { Clause } from '../query/clause.ts';
import type { Engine } from '../query/engine.ts';
import type { RowSet } from '../query/row-set.ts';
import { writtenWords } from './evidence.ts';
import type { SearchPlan } from './plan.ts';
import type { ScoreMap } from './score-map.ts';
import type { Found } from './searcher.ts';

/** Runs the searches that a filter's matches rank by: all but those under a `not`. */
export function findRelevance(engine: Engine, clause: Clause): Found | undefined {
  const parts = plansIn(clause);
  if (parts.length === 0) return undefined;
  return engine.searcher.find(
    parts.length === 1 ? parts[0]! : { kind: 'tree', combine: 'OR', parts },
  );
}

function plansIn(clause: Clause): SearchPlan[] {
  if (clause.op === 'search') return [clause.plan];
  return 'parts' in clause ? clause.parts.flatMap(plansIn) : [];
}

/** The first `count` matches by score. Those with no score follow in source order. */
export function bestRows(
  engine: Engine,
  scores: ScoreMap,
  matches: RowSet,
  count: number,
): Int32Array {
  const best = new BestOf(count);
  for (let slot = 0; slot < scores.size; slot++) {
    const row = scores.rows[slot]!;
    if (scores.scores[slot]! > 0 && hasRow(matches.bits, row))
      best.offer(row, scores.scores[slot]!);
  }
  const scored = best.take();
  if (scored.length === count) return scored;
  const rows = new Int32Array(count);
  rows.set(scored);
  const all = engine.universe.rowsOf(matches);
  for (let i = 0, size = scored.length; size < count && i < all.length; i++) {
    if (!(scores.scoreOf(all[i]!) > 0)) rows[size++] = all[i]!;
  }
  return rows;
}

/** `recordAt` gives the whole record of a place in `rows`. */
export function describeMatches(
  { dataset, searcher }: Engine,
  found: Found,
  rows: Int32Array,
  recordAt: (place: number) => Json,
): TextMatch[] {
  // A prefix has many postings, and a page has few words, so those are tested where they are stored.
  const { fields = [], omit = [] } = dataset.manifest.search ?? {};
  const prefixes = found.evidence.filter(
    ({ prefix, place }) => prefix && !omit.includes(fields[place]!),
  );
  const others = found.evidence.filter((each) => !prefixes.includes(each));
  return searcher.explain(others, rows).map((terms, place) => ({
    score: found.scores.scoreOf(rows[place]!),
    words: writtenWords(dataset, recordAt(place), terms, prefixes),
  }));
}
