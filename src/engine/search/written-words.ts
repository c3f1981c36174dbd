import type { Analyzer } from '../../contract/analyzer.ts';
import { isUnspaced } from '../../text/split-words.ts';
import type { Dataset } from '../columns/dataset.ts';
import type { Json } from '../columns/json.ts';
import { readPath } from '../columns/path.ts';
import { forEachText } from './build-field-index.ts';
import type { Evidence, MatchedTerms } from './evidence.ts';

/** The matched words as the record writes them. Those of an omitted field stay as they are indexed. */
export function writtenWords(
  { manifest, analyzer }: Dataset,
  evidence: readonly Evidence[],
  row: number,
  record: Json,
  unwritten: MatchedTerms | undefined,
): string[] {
  const words: string[] = [];
  const fields = manifest.search?.fields ?? [];
  for (let place = 0; place < fields.length; place++) {
    const field = fields[place]!;
    unwritten?.forEach((having, term) => having.includes(field) && words.push(term));
    forEachText(readPath(record, field), (text) =>
      addWritten(analyzer!, text, (term) => isEvident(evidence, place, row, term), words),
    );
  }
  // A copy has no spare room, which counts for an answer that is kept.
  return words.length > 1 ? [...new Set(words)] : words.slice();
}

function isEvident(
  evidence: readonly Evidence[],
  place: number,
  row: number,
  term: string,
): boolean {
  for (let i = 0; i < evidence.length; i++) {
    const each = evidence[i]!;
    if (each.place === place && each.covers(term) && each.onlyRows?.has(row) !== false) return true;
  }
  return false;
}

function addWritten(
  analyzer: Analyzer,
  text: string,
  matches: (term: string) => boolean,
  words: string[],
): void {
  const written = analyzer.tokenize(text);
  // Neighbours in a script with no spaces are one word to a reader.
  let isInRun = false;
  for (let i = 0; i < written.length; i++) {
    const word = written[i]!;
    const isMatch = word !== '' && matches(analyzer.normalize(word));
    const isJoinable = isMatch && isUnspaced(word);
    if (isInRun && isJoinable && text.includes(words.at(-1) + word))
      words[words.length - 1] += word;
    else if (isMatch) words.push(word);
    isInRun = isJoinable;
  }
}
