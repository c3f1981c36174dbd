import type { Analyzer } from '../contract/analyzer.ts';
import { fold } from './fold.ts';
import { splitWords } from './split-words.ts';

/** The default analyzer: words of any script, blind to case and accents. It drops and stems none. */
export const standard: Analyzer = {
  name: 'standard',
  tokenize: splitWords,
  normalize: fold,
  stem: undefined,
  stopWords: /* @__PURE__ */ new Set(),
};
