import { LIMITS, pastLimit } from '../../contract/limits.ts';
import type { Dataset } from '../columns/dataset.ts';
import { Refusal } from '../query/problems.ts';
import { termsOfRows, type Evidence, type MatchedTerms } from './evidence.ts';
import type { Combination, SearchPlan, TextPlan } from './plan.ts';
import { FrequencyWeight, vectorLengths } from './ranking.ts';
import { ScoreMap } from './score-map.ts';
import { scoreUnit, type Scoring } from './score-unit.ts';

/** What a search found. Its scores are good until the next search. */
export interface Found {
  scores: ScoreMap;
  evidence: readonly Evidence[];
}

/** Runs plans on a dataset's text index. It keeps the last outcome, which one frame asks for often. */
export class Searcher {
  readonly #dataset: Dataset;
  /** A map for each level of a plan, after the first, which is for passing use. */
  readonly #maps: ScoreMap[] = [];
  #last: (Found & { key: string }) | undefined;
  #norms: Float64Array | undefined;
  #expansions = 0;

  constructor(dataset: Dataset) {
    this.#dataset = dataset;
  }

  find(plan: SearchPlan): Found {
    const key = JSON.stringify(plan);
    if (this.#last?.key !== key) {
      this.#last = undefined;
      this.#expansions = 0;
      const evidence: Evidence[] = [];
      this.#last = { key, evidence, scores: this.#run(plan, 1, evidence) };
    }
    return this.#last;
  }

  /** For each of the rows, the terms by which it was found. */
  explain(evidence: readonly Evidence[], rows: ArrayLike<number>): MatchedTerms[] {
    const places = this.#emptyMap(0);
    for (let i = 0; i < rows.length; i++) places.add(rows[i]!, 0);
    return termsOfRows(this.#dataset, evidence, places);
  }

  #run(plan: SearchPlan, level: number, evidence: Evidence[]): ScoreMap {
    if (plan.kind === 'text') return this.#runText(plan, level, evidence);
    if (plan.kind === 'tree') {
      return this.#combine(plan.combine, plan.parts, level, evidence, (part, at, seen) =>
        this.#run(part, at, seen),
      );
    }
    const scores = this.#emptyMap(level);
    for (let row = 0; row < this.#dataset.rowCount; row++) scores.add(row, 1);
    return scores;
  }

  #runText(plan: TextPlan, level: number, evidence: Evidence[]): ScoreMap {
    const { ranking } = plan;
    const { rowCount, analyzer } = this.#dataset;
    const indexes = this.#dataset.textIndex!();
    const frequencies = this.#emptyMap(0);
    const norms =
      ranking === 'cosine'
        ? (this.#norms ??= vectorLengths(indexes, rowCount, frequencies))
        : undefined;
    const fields = plan.fields.map(({ place, boost }) => {
      const index = indexes[place]!;
      return { place, boost, index, weight: new FrequencyWeight(ranking, index, norms) };
    });
    let squaredLength = 0;
    const scores = this.#combine(plan.combine, plan.units, level, evidence, (unit, at, seen) => {
      const scoring: Scoring = {
        analyzer: analyzer!,
        ranking,
        rowCount,
        fields,
        frequencies,
        evidence: seen,
        onExpand: (count) => this.#countExpansions(count),
      };
      const ofUnit = this.#emptyMap(at);
      const weight = scoreUnit(unit, scoring, ofUnit);
      if (seen === evidence) squaredLength += weight;
      return ofUnit;
    });
    if (norms && squaredLength > 0) scores.multiply(1 / Math.sqrt(squaredLength));
    return scores;
  }

  #combine<Part>(
    combination: Combination,
    parts: readonly Part[],
    level: number,
    evidence: Evidence[],
    run: (part: Part, level: number, evidence: Evidence[]) => ScoreMap,
  ): ScoreMap {
    if (parts.length === 0) return this.#emptyMap(level);
    const scores = run(parts[0]!, level, evidence);
    for (const part of parts.slice(1)) {
      if (combination !== 'OR' && scores.size === 0) break;
      const next = run(part, level + 1, combination === 'AND_NOT' ? [] : evidence);
      if (combination === 'OR') scores.addAll(next);
      else scores.keep(next, combination === 'AND');
    }
    return scores;
  }

  // Leaving some terms out would give a wrong count, so the whole search is refused.
  #countExpansions(count: number): void {
    if ((this.#expansions += count) <= LIMITS.searchExpansions) return;
    throw new Refusal(
      pastLimit(
        'The search',
        LIMITS.searchExpansions,
        'loosely matching words',
        'Use fewer words or edits',
      ),
    );
  }

  #emptyMap(level: number): ScoreMap {
    const map = (this.#maps[level] ??= new ScoreMap(this.#dataset.rowCount));
    map.clear();
    return map;
  }
}
