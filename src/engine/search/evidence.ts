import type { Dataset } from '../columns/dataset.ts';
import type { TermRange } from './field-index.ts';
import { PostingCursor } from './posting-cursor.ts';
import type { ScoreMap } from './score-map.ts';

/** Terms of one field that a search looked up. Which row has which is worked out only for a page. */
export interface Evidence {
  place: number;
  terms: readonly TermRange[];
  /** Whether a term of that field is one of them. */
  covers: (term: string) => boolean;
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
      while (cursor.next()) {
        for (let i = 0; (i = nextAmong(cursor, rows, i)) < cursor.size; i++) {
          const row = cursor.rows[i]!;
          if (cursor.terms[i]! >= range[1] || onlyRows?.has(row) === false) continue;
          const ofRow = matched[rows.slotOf(row)]!;
          const term = index.terms.at(cursor.terms[i]!);
          const fields = ofRow.get(term);
          if (!fields) ofRow.set(term, [field]);
          else if (!fields.includes(field)) fields.push(field);
        }
      }
    }
  }
  return matched;
}

/** The batch's first place from `start` that holds one of the rows, or else its size. */
function nextAmong(batch: PostingCursor, rows: ScoreMap, start: number): number {
  let i = start;
  while (i < batch.size && rows.slotOf(batch.rows[i]!) < 0) i++;
  return i;
}
