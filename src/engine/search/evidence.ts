import { isUnspaced } from '../../text/split-words.ts';
import type { Dataset } from '../columns/dataset.ts';
import type { Json } from '../columns/json.ts';
import { readPath } from '../columns/path.ts';
import { forEachText } from './build-field-index.ts';
import type { TermRange } from './field-index.ts';
import { PostingCursor } from './posting-cursor.ts';
import type { ScoreMap } from './score-map.ts';

/** Terms of one field that a search looked up. Which row has which is worked out only for a page. */
export interface Evidence {
  place: number;
  terms: readonly TermRange[];
  /** Set where the terms are all those that start so. */
  prefix?: string;
  /** For the words of a phrase: the rows that have all of it. */
  onlyRows?: ReadonlySet<number>;
}

/** The terms by which a row was found, each with the fields that have it. */
export type MatchedTerms = Map<string, string[]>;

export function termsOfRows(
  dataset: Dataset,
  evidence: readonly Evidence[],
  rows: ScoreMap,
): MatchedTerms[] {
  const matched = Array.from({ length: rows.size }, (): MatchedTerms => new Map());
  for (const { place, terms, onlyRows } of rows.size > 0 ? evidence : []) {
    const index = dataset.textIndex!()[place]!;
    const field = dataset.manifest.search!.fields[place]!;
    for (const range of terms) {
      const cursor = new PostingCursor(index, range);
      while (advanceToAny(cursor, rows)) {
        if (cursor.term >= range[1] || onlyRows?.has(cursor.row) === false) continue;
        const ofRow = matched[rows.slotOf(cursor.row)]!;
        const term = index.terms.at(cursor.term);
        const fields = ofRow.get(term);
        if (!fields) ofRow.set(term, [field]);
        else if (!fields.includes(field)) fields.push(field);
      }
    }
  }
  return matched;
}

function advanceToAny(cursor: PostingCursor, rows: ScoreMap): boolean {
  while (cursor.next()) if (rows.slotOf(cursor.row) >= 0) return true;
  return false;
}

/** The matched words as the record writes them. Those of an omitted field stay as they are indexed. */
export function writtenWords(
  dataset: Dataset,
  record: Json,
  matched: MatchedTerms,
  prefixes: readonly Evidence[],
): string[] {
  const words = new Set<string>();
  const { fields = [], omit = [] } = dataset.manifest.search ?? {};
  fields.forEach((field, place) => {
    const isMatch = (term: string): boolean =>
      matched.get(term)?.includes(field) ||
      prefixes.some((each) => each.place === place && term.startsWith(each.prefix!));
    if (omit.includes(field)) for (const term of matched.keys()) if (isMatch(term)) words.add(term);
    if (prefixes.length === 0 && ![...matched.keys()].some(isMatch)) return;
    forEachText(readPath(record, field), (text) => addWritten(dataset, text, isMatch, words));
  });
  return [...words];
}

function addWritten(
  { analyzer }: Dataset,
  text: string,
  matches: (term: string) => boolean,
  words: Set<string>,
): void {
  // Neighbours in a script with no spaces are one word to a reader.
  let run = '';
  for (const word of [...analyzer!.tokenize(text), '']) {
    const isMatch = word !== '' && matches(analyzer!.normalize(word));
    if (run && isMatch && isUnspaced(word) && text.includes(run + word)) {
      run += word;
      continue;
    }
    if (run) words.add(run);
    run = isMatch && isUnspaced(word) ? word : '';
    if (isMatch && !run) words.add(word);
  }
}
