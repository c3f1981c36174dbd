import type { Analyzer } from '../../contract/analyzer.ts';
import type { FieldIndex, TermRange } from './field-index.ts';
import { exactTerms, rangeOfTerm, termsContaining, termsWithPrefix } from './find-terms.ts';
import { termsNear } from './find-typos.ts';

/** The terms of one field that a word stands for. */
export interface TermMatch {
  terms: readonly TermRange[];
  /** Whether a term of that field is one of them. */
  covers: (term: string) => boolean;
  /** For each range, a factor for its scores, where that is not 1. */
  closeness?: readonly number[];
}

export function matchExactly(index: FieldIndex, word: string, analyzer: Analyzer): TermMatch {
  return matchListed(index, exactTerms(index, word, analyzer));
}

export function matchPrefix(index: FieldIndex, word: string): TermMatch {
  return { terms: [termsWithPrefix(index.terms, word)], covers: (term) => term.startsWith(word) };
}

/** Exactly or as a prefix, with each term once. */
export function matchUnfinished(index: FieldIndex, word: string, analyzer: Analyzer): TermMatch {
  const exact = matchExactly(index, word, analyzer);
  const [start, end] = termsWithPrefix(index.terms, word);
  return {
    terms: [...exact.terms.filter(([term]) => term < start || term >= end), [start, end]],
    covers: (term) => term.startsWith(word) || exact.covers(term),
  };
}

export function matchSubstring(index: FieldIndex, word: string): TermMatch {
  return { terms: termsContaining(index.terms, word), covers: (term) => term.includes(word) };
}

export function matchTypos(index: FieldIndex, word: string, max: number): TermMatch {
  const near = termsNear(index.terms, word, max);
  const { terms, covers } = matchListed(
    index,
    near.map(({ term }) => term),
  );
  return { terms, covers, closeness: near.map(({ edits }) => 1 / (edits || 1) ** 2) };
}

function matchListed(index: FieldIndex, terms: readonly number[]): TermMatch {
  const texts = new Set(terms.map((term) => index.terms.at(term)));
  return { terms: terms.map(rangeOfTerm), covers: (term) => texts.has(term) };
}
