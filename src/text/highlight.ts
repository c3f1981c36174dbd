import { checkArgument, isStringArray } from './check-argument.ts';
import { findWords, wordSpans } from './find-words.ts';
import { snippetSpan } from './snippet.ts';

/** A piece of a highlighted text. */
export interface HighlightPiece {
  /** Plain text, in its original letters. Never HTML. */
  text: string;
  /** Whether the piece is one of the words. */
  match: boolean;
}

/** The options of `highlight`. */
export interface HighlightOptions {
  /**
   * Keeps at most this many characters, round the best cluster of matches. Each end that is cut
   * gets a piece "…". Without it, the whole text is kept.
   */
  snippet?: number | undefined;
}

/** Cuts a text into the pieces that are, and are not, one of the words. Blind to case and accents. */
export function highlight(
  text: string,
  words: readonly string[],
  options?: HighlightOptions,
): HighlightPiece[] {
  const length = options?.snippet ?? Infinity;
  checkArgument(typeof text === 'string', 'The text to highlight must be a string.');
  checkArgument(isStringArray(words), 'The words to highlight must be an array of strings.');
  checkArgument(
    typeof length === 'number' && length >= 1,
    'snippet must be a number of characters, 1 or more.',
  );

  const spans = wordSpans(text);
  const found = findWords(text, spans, words);
  const { start, end } = snippetSpan(text, spans, found, Math.floor(length));
  const pieces: HighlightPiece[] = [];
  let at = start;
  const addUpTo = (place: number, match: boolean): void => {
    const stop = Math.min(place, end);
    if (stop <= at) return;
    const last = pieces.at(-1);
    if (last?.match === match) last.text += text.slice(at, stop);
    else pieces.push({ text: text.slice(at, stop), match });
    at = stop;
  };
  for (const place of found) {
    addUpTo(place.start, false);
    addUpTo(place.end, true);
  }
  addUpTo(end, false);
  if (start > 0) pieces.unshift({ text: '…', match: false });
  if (end < text.length) pieces.push({ text: '…', match: false });
  return pieces;
}
