import type { Analyzer } from '../../contract/analyzer.ts';
import type { Evidence } from './evidence.ts';
import type { FieldIndex, TermRange } from './field-index.ts';
import { exactTerms, rangeOfTerm, termsContaining, termsWithPrefix } from './find-terms.ts';
import { termsNear } from './find-typos.ts';
import { addPhraseFrequencies } from './phrase.ts';
import type { PlanField, RankingName, Unit } from './plan.ts';
import { PostingCursor } from './posting-cursor.ts';
import { addFrequencies, rarity, type FrequencyWeight } from './ranking.ts';
import type { ScoreMap } from './score-map.ts';

// What a looser match is worth beside an exact one.
const PREFIX_WEIGHT = 0.5;
const SUBSTRING_WEIGHT = 0.3;
const TYPO_WEIGHT = 0.25;
const MOST_OF_CLOSER_MATCH = 0.9;

export interface ScoredField extends PlanField {
  index: FieldIndex;
  weight: FrequencyWeight;
}

/** What the units of one text are scored with. */
export interface Scoring {
  analyzer: Analyzer;
  ranking: RankingName;
  rowCount: number;
  fields: readonly ScoredField[];
  /** Free for a unit to use. */
  frequencies: ScoreMap;
  evidence: Evidence[];
}

/** Scores the rows that match a word or phrase. Returns its squared weight in the query's vector. */
export function scoreUnit(unit: Unit, scoring: Scoring, scores: ScoreMap): number {
  const queryWeight = scoreExact(unit, scoring, scores);
  if (unit.words.length > 1) return queryWeight;
  const word = unit.words[0]!;
  if (unit.isPrefix) {
    scoreLooser(
      scoring,
      scores,
      PREFIX_WEIGHT,
      ({ terms }) => [[termsWithPrefix(terms, word), 1]],
      word,
    );
  }
  if (unit.isSubstring) {
    scoreLooser(scoring, scores, SUBSTRING_WEIGHT, ({ terms }) =>
      termsContaining(terms, word).map((range) => [range, 1]),
    );
  }
  if (unit.edits && !(unit.isLastResort && scores.size > 0)) {
    scoreLooser(scoring, scores, TYPO_WEIGHT, ({ terms }) =>
      termsNear(terms, word, unit.edits!).map(([term, edits]) => [
        rangeOfTerm(term),
        1 / (edits || 1) ** 2,
      ]),
    );
  }
  return queryWeight;
}

function scoreExact(unit: Unit, scoring: Scoring, scores: ScoreMap): number {
  const { frequencies, analyzer } = scoring;
  let queryWeight = 0;
  for (const { index, weight, boost, place } of scoring.fields) {
    const isPhrase = unit.words.length > 1;
    const slots = unit.words.flatMap((word, offset) => {
      if (word === null) return [];
      const terms = exactTerms(index, word, analyzer);
      if (!isPhrase || !unit.isPrefix || offset < unit.words.length - 1) return { offset, terms };
      const [start, end] = termsWithPrefix(index.terms, word);
      return {
        offset,
        terms: [...terms.filter(([term]) => term < start || term >= end), [start, end] as const],
      };
    });
    frequencies.clear();
    if (isPhrase) addPhraseFrequencies(index, slots, frequencies);
    else addFrequencies(index, slots[0]!.terms, frequencies);
    if (frequencies.size === 0) continue;

    const factor = boost * rarity(scoring.ranking, frequencies.size, scoring.rowCount);
    queryWeight += boost * factor;
    for (let slot = 0; slot < frequencies.size; slot++) {
      const row = frequencies.rows[slot]!;
      scores.add(row, factor * weight.of(frequencies.scores[slot]!, row));
    }
    const onlyRows = isPhrase ? new Set(frequencies.rows.subarray(0, frequencies.size)) : undefined;
    scoring.evidence.push({ place, terms: slots.flatMap(({ terms }) => terms), onlyRows });
  }
  return queryWeight;
}

/**
 * Adds the rows that match only more loosely than those so far, each by its best term, and keeps all
 * their scores below. They share one rarity, or an odd completion would beat a common one.
 */
function scoreLooser(
  scoring: Scoring,
  scores: ScoreMap,
  worth: number,
  find: (index: FieldIndex) => [terms: TermRange, closeness: number][],
  prefix?: string,
): void {
  const firstSlot = scores.size;
  for (const { index, weight, boost, place } of scoring.fields) {
    const found = find(index);
    for (const [range, closeness] of found) {
      raiseScores(new PostingCursor(index, range), weight, boost * closeness, scores, firstSlot);
    }
    scoring.evidence.push({ place, prefix, terms: found.map(([range]) => range) });
  }
  let worstCloser = Infinity;
  let bestLooser = 0;
  for (let slot = 0; slot < scores.size; slot++) {
    const score = scores.scores[slot]!;
    if (slot >= firstSlot) bestLooser = Math.max(bestLooser, score);
    else if (score > 0) worstCloser = Math.min(worstCloser, score);
  }
  const factor = worth * rarity(scoring.ranking, scores.size, scoring.rowCount);
  scores.multiply(Math.min(factor, (MOST_OF_CLOSER_MATCH * worstCloser) / bestLooser), firstSlot);
}

function raiseScores(
  cursor: PostingCursor,
  weight: FrequencyWeight,
  factor: number,
  scores: ScoreMap,
  firstSlot: number,
): void {
  while (cursor.next())
    scores.raise(cursor.row, factor * weight.of(cursor.frequency, cursor.row), firstSlot);
}
