import type { Analyzer } from '../../contract/analyzer.ts';
import { LIMITS } from '../../contract/limits.ts';
import type { TextOptions } from '../../contract/text-query.ts';
import { isUnspaced } from '../../text/split-words.ts';
import type { Unit } from './plan.ts';

const QUOTES = /["“”„＂]/;

/** Words that have to stand next to each other, or one word. */
interface Run {
  words: string[];
  /** Quoted, so that it takes neither typos nor substrings. */
  isQuoted?: boolean;
  /** Its closing quote has been typed. */
  isClosed?: boolean;
}

export function isBlank(text: string): boolean {
  return text.split(QUOTES).every((part) => part.trim() === '');
}

export function parseText(text: string, analyzer: Analyzer, options: TextOptions): Unit[] {
  const runs = text.split(QUOTES).flatMap((part, i, parts): Run[] => {
    if (i % 2 === 0) return plainRuns(part, analyzer);
    const words = analyzer
      .tokenize(part)
      .map((word) => analyzer.normalize(word))
      .filter(Boolean);
    return words.length > 0 ? [{ words, isQuoted: true, isClosed: i < parts.length - 1 }] : [];
  });
  const isStopWord = ({ words, isQuoted }: Run): boolean =>
    !isQuoted && words.length === 1 && analyzer.stopWords.has(words[0]!);
  const units = runs.map((run, i) => toUnit(run, i === runs.length - 1, analyzer, options));
  const meaningful = units.filter((_, i) => !isStopWord(runs[i]!));
  // "the" may be on its way to "theory".
  return meaningful.length > 0 ? meaningful : units.slice(-1).filter((unit) => unit.isPrefix);
}

/** In a script with no spaces, each two neighbouring characters are a phrase. */
function plainRuns(text: string, analyzer: Analyzer): Run[] {
  const runs: Run[] = [];
  let end = 0;
  let before: string | undefined;
  for (const written of analyzer.tokenize(text)) {
    const start = text.indexOf(written, end);
    const word = analyzer.normalize(written);
    const isJoined = before !== undefined && start === end && isUnspaced(word);
    if (start >= 0) end = start + written.length;
    if (!word) continue;
    if (isJoined && runs.at(-1)!.words.length === 1) runs.pop();
    runs.push({ words: isJoined ? [before!, word] : [word] });
    before = isUnspaced(word) ? word : undefined;
  }
  return runs;
}

function toUnit(run: Run, isLast: boolean, analyzer: Analyzer, options: TextOptions): Unit {
  const { prefix, fuzzy, substring } = options;
  const word = run.words.at(-1)!;
  const takesPrefix =
    typeof prefix === 'function' ? prefix(word) : prefix === 'last' ? isLast : prefix;
  const isPrefix = !run.isClosed && Boolean(takesPrefix);
  if (run.isQuoted || run.words.length > 1) return phraseOf(run.words, isPrefix, analyzer);
  const edits = editsFor(word, typeof fuzzy === 'function' ? fuzzy(word) : fuzzy);
  return { words: [word], isPrefix, isSubstring: substring, edits, isLastResort: fuzzy === 'auto' };
}

/** A phrase of nothing but stop words is taken word for word. */
function phraseOf(words: string[], isPrefix: boolean, { stopWords }: Analyzer): Unit {
  const places = words.map((word) => (stopWords.has(word) ? null : word));
  const first = places.findIndex((word) => word !== null);
  if (first < 0) return { words, isPrefix };
  const end = places.findLastIndex((word) => word !== null) + 1;
  return { words: places.slice(first, end), isPrefix: isPrefix && end === words.length };
}

function editsFor(word: string, fuzzy: number | 'auto' | false | null | undefined): number {
  if (!fuzzy) return 0;
  const { length } = Array.from(word);
  // Another number is not a typo, and a short word is near too many others.
  if (fuzzy === 'auto') return length < 4 || /^[\d.]+$/.test(word) ? 0 : length < 6 ? 1 : 2;
  const edits = fuzzy < 1 ? Math.round(fuzzy * length) : Math.floor(fuzzy);
  return Math.min(LIMITS.searchEdits, edits > 0 ? edits : 0);
}
