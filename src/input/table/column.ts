import { limitExceeded, LIMITS } from '../../contract/limits.ts';

/** Text, or a number that the file itself marks as one. An empty cell is `''`. */
export type Cell = string | number;

/** A column as its distinct cells and a code for each row, so that each value is parsed once. */
export class Column {
  name: string;
  readonly cells: Cell[] = [];
  /** Where each distinct cell is first seen. */
  readonly lines: number[] = [];
  readonly codes: number[] = [];
  readonly #codeOf = new Map<Cell, number>();

  constructor(name: string) {
    this.name = name;
  }

  add(cell: Cell, line: number): void {
    let code = this.#codeOf.get(cell);
    if (code === undefined) {
      if (this.cells.length >= LIMITS.distinctTexts) {
        throw limitExceeded('A column', LIMITS.distinctTexts, 'different texts', 'Split the file');
      }
      code = this.cells.push(cell) - 1;
      this.lines.push(line);
      this.#codeOf.set(cell, code);
    }
    this.codes.push(code);
  }
}
