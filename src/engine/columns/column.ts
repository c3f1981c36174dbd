import type { Dictionary } from './dictionary.ts';
import type { Vector } from './vector.ts';

/** Values as codes into a sorted dictionary. Counting, ranges and sorting need only the codes. */
export interface Column<D extends Dictionary = Dictionary> {
  readonly dictionary: D;
  readonly codes: Vector;
  /**
   * Present where a row can have several values: row `i` has the codes from `offsets[i]` to
   * `offsets[i + 1]`, each once. A null row has the null code alone, and an empty array has none.
   */
  readonly offsets?: Vector;
}

/** The number of different codes, the null code included. */
export function codeCount(column: Column): number {
  return column.dictionary.values.length + 1;
}
