import { fold } from './fold.ts';
import { forEachWord } from './split-words.ts';

/** A stretch of a text, in UTF-16 units. */
export interface Span {
  start: number;
  end: number;
}

/** A place where a wanted word stands. Places of the same word share a `word`. */
export interface Found extends Span {
  word: object;
}

/** A wanted word is a path of folded parts: "Go-based" and "汽车" have two each. */
interface Step {
  next: Map<string, Step>;
  /** Set on a last part: the signs that the word has round its parts, such as the "@" of "@ada". */
  signs?: readonly [string, string];
}

// A longer path starts anew, so that a pasted page takes linear time.
const MOST_PARTS = 32;

/** The bounds of every word of a text. */
export function wordSpans(text: string): Span[] {
  const spans: Span[] = [];
  forEachWord(text, (start, end) => spans.push({ start, end }));
  return spans;
}

/** Where the words stand among a text's `spans`, in order. Places may overlap. */
export function findWords(text: string, spans: Span[], words: readonly string[]): Found[] {
  const root = pathsOf(words);
  const parts = spans.map(({ start, end }) => fold(text.slice(start, end)));
  const found: Found[] = [];
  spans.forEach(({ start }, first) => {
    let longest: Found | undefined;
    let step = root.next.get(parts[first]!);
    for (let last = first; step; step = step.next.get(parts[++last]!)) {
      if (!step.signs) continue;
      const [before, after] = step.signs;
      const { end } = spans[last]!;
      longest = {
        start: text.endsWith(before, start) ? start - before.length : start,
        end: text.startsWith(after, end) ? end + after.length : end,
        word: step,
      };
    }
    if (longest) found.push(longest);
  });
  return found;
}

function pathsOf(words: readonly string[]): Step {
  const root: Step = { next: new Map() };
  for (const untrimmed of words) {
    const word = untrimmed.trim();
    const spans = wordSpans(word);
    let step = root;
    spans.forEach(({ start, end }, index) => {
      const part = fold(word.slice(start, end));
      if (!step.next.has(part)) step.next.set(part, { next: new Map() });
      step = step.next.get(part)!;
      if (index === spans.length - 1)
        step.signs = [word.slice(0, spans[0]!.start), word.slice(end)];
      else if ((index + 1) % MOST_PARTS === 0) [step.signs, step] = [['', ''], root];
    });
  }
  return root;
}
