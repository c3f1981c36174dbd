import type { Analyzer } from '../contract/analyzer.ts';
import { checkArgument } from './check-argument.ts';
import { english } from './english.ts';
import { standard } from './standard.ts';

/** The terms of a text, in order: its words normalized, without stop words, and stemmed. */
export function tokenize(
  text: string,
  analyzer: 'standard' | 'english' | Analyzer = 'standard',
): string[] {
  const steps = analyzer === 'standard' ? standard : analyzer === 'english' ? english : analyzer;
  checkArgument(typeof text === 'string', 'The text to tokenize must be a string.');
  checkArgument(
    typeof steps?.tokenize === 'function' &&
      typeof steps.normalize === 'function' &&
      typeof steps.stopWords?.has === 'function',
    'The analyzer must be "standard", "english", or one made by createAnalyzer.',
  );
  const terms: string[] = [];
  for (const word of steps.tokenize(text)) {
    const term = steps.normalize(word);
    if (term !== '' && !steps.stopWords.has(term)) terms.push(steps.stem?.(term) || term);
  }
  return terms;
}
