import { countBelow } from '../columns/vector.ts';
import type { FieldIndex, TermRange } from './field-index.ts';
import { PostingCursor } from './posting-cursor.ts';
import type { ScoreMap } from './score-map.ts';
import { VarintReader } from './varints.ts';

// A row and a position in it make one exact number.
const PLACES_PER_ROW = 2 ** 27;

/** The terms that may stand at one place of a phrase. */
export interface PhraseSlot {
  offset: number;
  terms: readonly TermRange[];
}

/** Adds how often each row has the phrase. */
export function addPhraseFrequencies(
  index: FieldIndex,
  slots: readonly PhraseSlot[],
  frequencies: ScoreMap,
): void {
  const { offsets } = index.positions;
  const sizeOf = ({ terms }: PhraseSlot): number =>
    terms.reduce((size, [start, end]) => size + offsets.at(end) - offsets.at(start), 0);
  const [rarest, ...others] = slots.toSorted((a, b) => sizeOf(a) - sizeOf(b));
  const found: number[] = [];
  forEachStart(index, rarest!, (start) => found.push(start));
  let starts = Float64Array.from(found).toSorted();
  for (const slot of others) {
    if (starts.length === 0) return;
    const isConfirmed = new Uint8Array(starts.length);
    forEachStart(index, slot, (start) => {
      const place = countBelow(starts, start);
      if (starts[place] === start) isConfirmed[place] = 1;
    });
    starts = starts.filter((_, place) => isConfirmed[place]);
  }
  for (const start of starts) frequencies.add(Math.floor(start / PLACES_PER_ROW), 1);
}

/** Visits each place where the phrase would start, going by one of its slots. */
function forEachStart(
  index: FieldIndex,
  { offset, terms }: PhraseSlot,
  visit: (start: number) => void,
): void {
  for (const range of terms) {
    const cursor = new PostingCursor(index, range);
    const gaps = new VarintReader(index.positions, ...range);
    while (cursor.next()) {
      for (let i = 0; i < cursor.size; i++) {
        for (let left = cursor.scores[i]!, start = -offset; left > 0; left--) {
          start += gaps.read();
          if (start >= 0 && start < PLACES_PER_ROW) visit(cursor.rows[i]! * PLACES_PER_ROW + start);
        }
      }
    }
  }
}
