import type { Analyzer } from '../../contract/analyzer.ts';
import type { Evidence } from './evidence.ts';
import type { FieldIndex } from './field-index.ts';
import {
  matchExactly,
  matchPrefix,
  matchSubstring,
  matchTypos,
  matchUnfinished,
  type TermMatch,
} from './match-terms.ts';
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
  /** Told of the runs of terms that a word expands to. */
  onExpand: (count: number) => void;
}

/** Scores the rows that match a word or phrase. Returns its squared weight in the query's vector. */
export function scoreUnit(unit: Unit, scoring: Scoring, scores: ScoreMap): number {
  const queryWeight = scoreExact(unit, scoring, scores);
  if (unit.words.length > 1) return queryWeight;
  const word = unit.words[0]!;
  if (unit.isPrefix)
    scoreLooser(scoring, scores, PREFIX_WEIGHT, (index) => matchPrefix(index, word));
  if (unit.isSubstring)
    scoreLooser(scoring, scores, SUBSTRING_WEIGHT, (index) => matchSubstring(index, word));
  if (unit.edits && !(unit.isLastResort && scores.size > 0)) {
    scoreLooser(scoring, scores, TYPO_WEIGHT, (index) => matchTypos(index, word, unit.edits!));
  }
  return queryWeight;
}

function scoreExact(unit: Unit, scoring: Scoring, scores: ScoreMap): number {
  const isPhrase = unit.words.length > 1;
  let queryWeight = 0;
  for (const { index, weight, boost, place } of scoring.fields) {
    // With no score to add to, they can be worked out where they belong.
    const ofField = scores.size === 0 ? scores : scoring.frequencies;
    ofField.clear();
    const { terms, covers } = isPhrase
      ? addPhrase(unit, index, scoring.analyzer, ofField)
      : matchExactly(index, unit.words[0]!, scoring.analyzer);
    if (!isPhrase) addFrequencies(index, terms, ofField);
    if (ofField.size === 0) continue;

    const factor = boost * rarity(scoring.ranking, ofField.size, scoring.rowCount);
    queryWeight += boost * factor;
    weight.weigh(ofField, factor);
    if (ofField !== scores) scores.addAll(ofField);
    const onlyRows = isPhrase ? new Set(ofField.rows.subarray(0, ofField.size)) : undefined;
    scoring.evidence.push({ place, terms, covers, onlyRows });
  }
  return queryWeight;
}

/** Adds how often each row has the phrase, and gives the terms of all its words. */
function addPhrase(
  { words, isPrefix }: Unit,
  index: FieldIndex,
  analyzer: Analyzer,
  frequencies: ScoreMap,
): TermMatch {
  const slots = words.flatMap((word, offset) => {
    if (word === null) return [];
    const isUnfinished = isPrefix && offset === words.length - 1;
    return { offset, ...(isUnfinished ? matchUnfinished : matchExactly)(index, word, analyzer) };
  });
  addPhraseFrequencies(index, slots, frequencies);
  return {
    terms: slots.flatMap(({ terms }) => terms),
    covers: (term) => slots.some(({ covers }) => covers(term)),
  };
}

/**
 * Adds the rows that match only more loosely than those so far, each by its best term, and keeps all
 * their scores below. They share one rarity, or an odd completion would beat a common one.
 */
function scoreLooser(
  scoring: Scoring,
  scores: ScoreMap,
  worth: number,
  match: (index: FieldIndex) => TermMatch,
): void {
  const firstSlot = scores.size;
  for (const { index, weight, boost, place } of scoring.fields) {
    const { terms, covers, closeness } = match(index);
    scoring.onExpand(terms.length);
    for (let i = 0; i < terms.length; i++) {
      const cursor = new PostingCursor(index, terms[i]!);
      while (cursor.next()) {
        weight.weigh(cursor, boost * (closeness?.[i] ?? 1));
        scores.raiseAll(cursor, firstSlot);
      }
    }
    scoring.evidence.push({ place, terms, covers, onlyRows: undefined });
  }
  const factor = worth * rarity(scoring.ranking, scores.size, scoring.rowCount);
  const most = (MOST_OF_CLOSER_MATCH * scores.worstBefore(firstSlot)) / scores.bestFrom(firstSlot);
  scores.multiply(Math.min(factor, most), firstSlot);
}
