import type { Analyzer } from '../../contract/analyzer.ts';
import { LyraError } from '../../contract/error.ts';
import { quote } from '../../contract/nearest-name.ts';
import { english } from '../../text/english.ts';
import { standard } from '../../text/standard.ts';

/** The analyzer of that name, among the given ones and then the built-in ones. */
export function analyzerNamed(name: string, given: readonly Analyzer[] = []): Analyzer {
  const found = [...given, standard, english].find((analyzer) => analyzer.name === name);
  if (found) return found;
  throw new LyraError(
    'MISSING_ANALYZER',
    `The analyzer ${quote(name)} is neither "standard" nor "english". Make it with createAnalyzer, ` +
      'and pass it in the config, or as { analyzers: [analyzer] } to LyraBundle.load or serveLyra.',
  );
}
