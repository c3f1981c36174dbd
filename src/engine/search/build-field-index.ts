import type { Analyzer } from '../../contract/analyzer.ts';
import { LIMITS } from '../../contract/limits.ts';
import { tooManyTexts } from '../build/encode-texts.ts';
import type { FieldValues } from '../build/field-columns.ts';
import { StringTable } from '../columns/string-table.ts';
import { narrowUints, vectorOf } from '../columns/vector.ts';
import type { FieldIndex, StemGroups } from './field-index.ts';
import { VarintWriter } from './varints.ts';

// Keeps a phrase from running on into the next element of an array.
const GAP_BETWEEN_TEXTS = 100;

interface Term {
  isStopWord: boolean;
  /** A row and a position for each time that it occurs. */
  places: number[];
}

export function buildFieldIndex(values: FieldValues, analyzer: Analyzer): FieldIndex {
  const { terms, lengths } = collectTerms(values, analyzer);
  const sorted = sortByCodePoints([...terms.keys()]);
  const postings = new VarintWriter();
  const positions = new VarintWriter();
  for (const term of sorted) writePlaces(terms.get(term)!.places, postings, positions);
  const filled = lengths.filter((length) => length > 0);
  const isGrouped = analyzer.stem !== undefined || analyzer.stopWords.size > 0;
  return {
    terms: StringTable.from(sorted),
    postings: postings.finish(),
    positions: positions.finish(),
    lengths: vectorOf(
      narrowUints(
        lengths,
        filled.reduce((a, b) => Math.max(a, b), 0),
      ),
    ),
    meanLength: filled.reduce((a, b) => a + b, 0) / filled.length || 1,
    stems: isGrouped ? groupByStem(sorted, analyzer) : undefined,
  };
}

/** Visits the texts that a field's value holds. Numbers are text too. */
export function forEachText(value: FieldValues[number], visit: (text: string) => void): void {
  if (value === null || typeof value !== 'object') {
    if (typeof value === 'string' || typeof value === 'number') visit(String(value));
  } else {
    for (const inner of Object.values(value)) forEachText(inner, visit);
  }
}

function collectTerms(
  values: FieldValues,
  analyzer: Analyzer,
): { terms: Map<string, Term>; lengths: Uint32Array } {
  const terms = new Map<string, Term>();
  const lengths = new Uint32Array(values.length);
  values.forEach((value, row) => {
    let position = 0;
    forEachText(value, (text) => {
      for (const word of analyzer.tokenize(text)) {
        const normal = analyzer.normalize(word);
        if (!normal) continue;
        let term = terms.get(normal);
        if (term) term.places.push(row, position++);
        else
          terms.set(
            normal,
            (term = { isStopWord: analyzer.stopWords.has(normal), places: [row, position++] }),
          );
        if (!term.isStopWord) lengths[row]!++;
      }
      position += GAP_BETWEEN_TEXTS;
      if (terms.size > LIMITS.distinctTexts) throw tooManyTexts();
    });
  });
  return { terms, lengths };
}

function writePlaces(
  places: readonly number[],
  postings: VarintWriter,
  positions: VarintWriter,
): void {
  let rowCount = 0;
  for (let i = 0; i < places.length; i += 2) if (i === 0 || places[i] !== places[i - 2]) rowCount++;
  postings.write(rowCount);
  for (let i = 0, lastRow = 0; i < places.length;) {
    const row = places[i]!;
    let frequency = 0;
    for (let last = 0; i < places.length && places[i] === row; i += 2, frequency++) {
      positions.write(places[i + 1]! - last);
      last = places[i + 1]!;
    }
    postings.write((row - lastRow) * 2 + (frequency > 1 ? 1 : 0));
    if (frequency > 1) postings.write(frequency);
    lastRow = row;
  }
  postings.endEntry();
  positions.endEntry();
}

function groupByStem(terms: readonly string[], { stem, stopWords }: Analyzer): StemGroups {
  const groups = new Map<string, number[]>();
  terms.forEach((term, id) => {
    if (stopWords.has(term)) return;
    const key = stem?.(term) ?? term;
    if (!groups.get(key)?.push(id)) groups.set(key, [id]);
  });
  const keys = sortByCodePoints([...groups.keys()]);
  const offsets = [0];
  for (const key of keys) offsets.push(offsets.at(-1)! + groups.get(key)!.length);
  return {
    keys: StringTable.from(keys),
    offsets: vectorOf(narrowUints(offsets, terms.length)),
    terms: vectorOf(
      narrowUints(
        keys.flatMap((key) => groups.get(key)!),
        terms.length,
      ),
    ),
  };
}

/** The order of their UTF-8 bytes. The built-in sort agrees with it below the surrogates. */
function sortByCodePoints(texts: string[]): string[] {
  if (!texts.some((text) => /[\ud800-\udfff]/.test(text))) return texts.toSorted();
  return texts.toSorted((a, b) => {
    for (let i = 0; ; i++) {
      const difference = (a.codePointAt(i) ?? -1) - (b.codePointAt(i) ?? -1);
      if (difference !== 0 || i >= a.length) return difference;
    }
  });
}
