/**
 * The Levenshtein table between one word and a candidate that grows and shrinks at its end, so that
 * candidates with a common prefix share its rows. Only the band within `max` edits is computed.
 */
export class EditRows {
  private readonly word: readonly number[];
  private readonly max: number;
  private readonly width: number;
  private readonly kept: number;
  private readonly cells: Int32Array;

  /** A candidate that never shrinks needs only 2 rows `kept`. */
  constructor(word: string, max: number, kept = word.length + max + 2) {
    this.word = Array.from(word, (character) => character.codePointAt(0)!);
    this.max = max;
    // The band, with a cell on each side that always holds too many edits.
    this.width = 2 * max + 3;
    this.kept = kept;
    this.cells = new Int32Array(kept * this.width).fill(max + 1);
    for (let column = 0; column <= max; column++) this.cells[max + 1 + column] = column;
  }

  /** Sets the candidate's code point number `length`, from 1. False when no candidate that starts so is near enough. */
  extend(length: number, codePoint: number): boolean {
    const { word, max, width, kept, cells } = this;
    const row = (length % kept) * width;
    const up = ((length - 1) % kept) * width - row;
    const last = Math.min(word.length, length + max);
    let fewest = max + 1;
    for (let column = Math.max(0, length - max); column <= last; column++) {
      const at = row + column - length + max + 1;
      const replace =
        column === 0 ? length : cells[at + up]! + (word[column - 1] === codePoint ? 0 : 1);
      const edits = Math.min(replace, cells[at + up + 1]! + 1, cells[at - 1]! + 1);
      cells[at] = edits;
      if (edits < fewest) fewest = edits;
    }
    return fewest <= max;
  }

  /** The edits from the candidate's first `length` code points to the word, or -1 past `max`. */
  distance(length: number): number {
    const { word, max } = this;
    if (Math.abs(word.length - length) > max) return -1;
    const edits = this.cells[(length % this.kept) * this.width + word.length - length + max + 1]!;
    return edits <= max ? edits : -1;
  }
}
