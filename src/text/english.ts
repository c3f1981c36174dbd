import { stemmer } from 'stemmer';
import type { Analyzer } from '../contract/analyzer.ts';
import { fold } from './fold.ts';
import { splitWords } from './split-words.ts';

// No English word is longer, and the stemmer's patterns are slow on huge ones.
const LONGEST_STEMMED = 48;

/** The words that `english` ignores: articles, pronouns, auxiliaries, prepositions and the like. */
export const ENGLISH_STOP_WORDS: readonly string[] =
  /* @__PURE__ */ 'a about above after again against all also am an and any are as at be because been before being below between both but by can could did do does doing down during each few for from further had has have having he her here hers herself him himself his how i if in into is it its itself just me might more most must my myself no nor not of off on once only or other ought our ours ourselves out over own same shall she should so some such than that the their theirs them themselves then there these they this those through to too under until up upon very was we were what when where which while who whom whose why will with would you your yours yourself yourselves'.split(
    ' ',
  );

/** `standard`, with Porter stemming and English stop words. */
export const english: Analyzer = {
  name: 'english',
  tokenize: splitWords,
  normalize: fold,
  stem: (word) => (word.length > LONGEST_STEMMED ? word : stemmer(word)),
  stopWords: /* @__PURE__ */ new Set(ENGLISH_STOP_WORDS),
};
