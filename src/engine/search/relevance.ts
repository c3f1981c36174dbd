import type { TextMatch } from '../../contract/query.ts';
import type { Json } from '../columns/json.ts';
import { BestOf } from '../query/best-of.ts';
import { hasRow, type Bitset } from '../rows/bitset.ts';
import type { Clause } from '../filter/clause.ts';
import type { Engine } from '../query/engine.ts';
import type { RowSet } from '../rows/row-set.ts';
import type { SearchPlan } from './plan.ts';
import type { ScoreMap } from './score-map.ts';
import type { Found } from './searcher.ts';
import { writtenWords } from './written-words.ts';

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
  offerScored(scores, matches.bits, best);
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

function offerScored({ size, rows, scores }: ScoreMap, matches: Bitset, best: BestOf): void {
  for (let slot = 0; slot < size; slot++) {
    if (scores[slot]! > 0 && hasRow(matches, rows[slot]!)) best.offer(rows[slot]!, scores[slot]!);
  }
}

/** `recordAt` gives the whole record of a place in `rows`. */
export function describeMatches(
  { dataset, searcher }: Engine,
  found: Found,
  rows: Int32Array,
  recordAt: (place: number) => Json,
): TextMatch[] {
  const { fields = [], omit = [] } = dataset.manifest.search ?? {};
  // A term has many postings, and a page has few words, so the index is asked only for omitted text.
  const ofOmitted = found.evidence.filter(({ place }) => omit.includes(fields[place]!));
  const unwritten = ofOmitted.length > 0 ? searcher.explain(ofOmitted, rows) : [];
  const matches: TextMatch[] = [];
  for (let place = 0; place < rows.length; place++) {
    const row = rows[place]!;
    const words = writtenWords(dataset, found.evidence, row, recordAt(place), unwritten[place]);
    matches.push({ score: found.scores.scoreOf(row), words });
  }
  return matches;
}
