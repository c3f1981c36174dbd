import type { Analyzer } from '../contract/analyzer.ts';
import { didYouMean, quote } from '../contract/nearest-name.ts';
import { checkArgument, isStringArray } from './check-argument.ts';
import { standard } from './standard.ts';

/** The steps of an analyzer. Those left out are the steps of `standard`. */
export interface AnalyzerOptions {
  /** What a bundle records. Change it when a step changes. Not "standard" or "english". */
  name: string;
  /**
   * Gives the words of a text, in order and as they are written.
   * @default standard.tokenize
   */
  tokenize?: ((text: string) => readonly string[]) | undefined;
  /**
   * Gives the form in which a word is indexed. An empty one drops the word.
   * @default standard.normalize
   */
  normalize?: ((word: string) => string) | undefined;
  /** Gives the stem of a normalized word. Without it, words are not stemmed. */
  stem?: ((word: string) => string) | undefined;
  /**
   * Words to ignore. They are normalized for you.
   * @default []
   */
  stopWords?: Iterable<string> | undefined;
}

const OPTIONS = ['name', 'tokenize', 'normalize', 'stem', 'stopWords'];

/** An analyzer with steps of your own. To change `english`, spread it: `{ ...english, name }`. */
export function createAnalyzer(options: AnalyzerOptions): Analyzer {
  checkArgument(
    typeof options?.name === 'string' && options.name !== '',
    'An analyzer needs a name, as in createAnalyzer({ name: "tags" }).',
  );
  const { name, tokenize, normalize, stem, stopWords = [] } = options;
  checkArgument(
    name !== 'standard' && name !== 'english',
    `${quote(name)} is the name of a built-in analyzer. Choose another.`,
  );
  for (const key of Object.keys(options)) {
    checkArgument(
      OPTIONS.includes(key),
      `An analyzer has no option ${quote(key)}.${didYouMean(key, OPTIONS)}`,
    );
  }
  const listed =
    typeof stopWords === 'object' && stopWords?.[Symbol.iterator] ? [...stopWords] : undefined;
  checkArgument(
    isStringArray(listed),
    `stopWords of the analyzer ${quote(name)} must be an array or a Set of strings.`,
  );

  const checked = <Result>(
    key: string,
    step: ((text: string) => Result) | undefined,
    givesList = false,
  ): typeof step => {
    if (step === undefined) return undefined;
    const message = `${key} of the analyzer ${quote(name)} must be a function that returns ${givesList ? 'an array of strings' : 'a string'}.`;
    checkArgument(typeof step === 'function', message);
    return (text) => {
      const result = step(text);
      checkArgument(givesList ? isStringArray(result) : typeof result === 'string', message);
      return result;
    };
  };
  const toTerm = checked('normalize', normalize) ?? standard.normalize;
  return {
    name,
    tokenize: checked('tokenize', tokenize, true) ?? standard.tokenize,
    normalize: toTerm,
    stem: checked('stem', stem),
    stopWords: new Set(listed.map((word) => toTerm(word))),
  };
}
