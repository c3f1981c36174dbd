/**
 * The Levenshtein table between one word and a candidate that grows and shrinks at its end, so that
 * candidates with a common prefix share its rows. Only the band within `max` edits is computed.
 */
export class EditRows {
  readonly #word: readonly number[];
  readonly #max: number;
  readonly #width: number;
  readonly #kept: number;
  readonly #cells: Int32Array;
  /** For each row, a bit for the code points (modulo 32) that can follow it. Most cannot. */
  readonly #followers: Int32Array;

  /** A candidate that never shrinks needs only 2 rows `kept`. */
  constructor(word: string, max: number, kept = word.length + max + 2) {
    this.#word = Array.from(word, (character) => character.codePointAt(0)!);
    this.#max = max;
    // The band, with a cell on each side that always holds too many edits.
    this.#width = 2 * max + 3;
    this.#kept = kept;
    this.#cells = new Int32Array(kept * this.#width).fill(max + 1);
    this.#followers = new Int32Array(kept).fill(-1);
    for (let column = 0; column <= max; column++) this.#cells[max + 1 + column] = column;
  }

  /** Sets the candidate's code point number `length`, from 1. False when no candidate that starts so is near enough. */
  extend(length: number, codePoint: number): boolean {
    const above = this.#placeOf(length - 1);
    return (
      ((this.#followers[above]! >>> codePoint) & 1) === 1 && this.#fillRow(length, above, codePoint)
    );
  }

  #fillRow(length: number, above: number, codePoint: number): boolean {
    const word = this.#word;
    const max = this.#max;
    const width = this.#width;
    const cells = this.#cells;
    const place = this.#placeOf(length);
    const up = (above - place) * width;
    const last = Math.min(word.length, length + max);
    let isViable = false;
    let followers = 0;
    for (let column = Math.max(0, length - max); column <= last; column++) {
      const at = place * width + column - length + max + 1;
      const replace =
        column === 0 ? length : cells[at + up]! + (word[column - 1] === codePoint ? 0 : 1);
      const edits = Math.min(replace, cells[at + up + 1]! + 1, cells[at - 1]! + 1);
      cells[at] = edits;
      if (edits > max) continue;
      isViable = true;
      // With no edit to spare, only the word's own next character will do.
      if (edits < max) followers = -1;
      else if (column < word.length) followers |= 1 << word[column]!;
    }
    this.#followers[place] = followers;
    return isViable;
  }

  #placeOf(length: number): number {
    return length < this.#kept ? length : length % this.#kept;
  }

  /** The edits from the candidate's first `length` code points to the word, or -1 past `max`. */
  distance(length: number): number {
    const word = this.#word;
    const max = this.#max;
    if (Math.abs(word.length - length) > max) return -1;
    const edits =
      this.#cells[this.#placeOf(length) * this.#width + word.length - length + max + 1]!;
    return edits <= max ? edits : -1;
  }
}
