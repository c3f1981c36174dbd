import type { City } from '../data/cities.ts';
import { wordsOf } from './words.ts';

/** The whole table, with no pruning, so that it shares no idea with the engine's. */
function editDistance(from: string, to: string): number {
  const letters = Array.from(to);
  let above = Array.from({ length: letters.length + 1 }, (_, column) => column);
  for (const letter of from) {
    const row = [above[0]! + 1];
    for (let column = 0; column < letters.length; column++) {
      const change = above[column]! + (letter === letters[column] ? 0 : 1);
      row.push(Math.min(change, above[column + 1]! + 1, row[column]! + 1));
    }
    above = row;
  }
  return above.at(-1)!;
}

/** Totals found by looking at every name. */
export interface Scan {
  typed(text: string): number;
  misspelt(word: string, edits: number): number;
}

export function naiveScan(cities: City[]): Scan {
  const names = cities.map((city) => wordsOf(city.name));
  const count = (matches: (name: string[]) => boolean): number => names.filter(matches).length;
  return {
    typed(text) {
      const finished = wordsOf(text);
      const last = finished.pop()!;
      return count(
        (name) =>
          name.some((word) => word.startsWith(last)) &&
          finished.every((word) => name.includes(word)),
      );
    },
    misspelt(typo, edits) {
      const isNear = (word: string): boolean =>
        Math.abs(word.length - typo.length) <= edits && editDistance(word, typo) <= edits;
      return count((name) => name.some(isNear));
    },
  };
}
