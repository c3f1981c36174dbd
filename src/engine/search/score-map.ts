/** Rows with a number each, in the order of their arrival. Made to be emptied and used again. */
export class ScoreMap {
  size = 0;
  rows = new Int32Array(256);
  scores = new Float64Array(256);
  /** For each row, its place in `rows` plus one. */
  readonly #slots: Int32Array;

  constructor(rowCount: number) {
    this.#slots = new Int32Array(rowCount);
  }

  /** The row's place, or -1. */
  slotOf(row: number): number {
    return this.#slots[row]! - 1;
  }

  scoreOf(row: number): number {
    const slot = this.slotOf(row);
    return slot < 0 ? 0 : this.scores[slot]!;
  }

  add(row: number, score: number): void {
    const slot = this.slotOf(row);
    if (slot < 0) this.#append(row, score);
    else this.scores[slot]! += score;
  }

  /** Gives the row the better of its scores, unless it arrived before `firstSlot`. */
  raise(row: number, score: number, firstSlot: number): void {
    const slot = this.slotOf(row);
    if (slot < 0) this.#append(row, score);
    else if (slot >= firstSlot && score > this.scores[slot]!) this.scores[slot] = score;
  }

  addAll(other: ScoreMap): void {
    for (let slot = 0; slot < other.size; slot++) this.add(other.rows[slot]!, other.scores[slot]!);
  }

  /** Keeps the rows that the other has, and adds its scores; or else the rows that it lacks. */
  keep(other: ScoreMap, ifPresent: boolean): void {
    const { size } = this;
    this.clear();
    for (let slot = 0; slot < size; slot++) {
      const row = this.rows[slot]!;
      if (other.slotOf(row) >= 0 === ifPresent)
        this.#append(row, this.scores[slot]! + other.scoreOf(row));
    }
  }

  multiply(factor: number, firstSlot = 0): void {
    for (let slot = firstSlot; slot < this.size; slot++) this.scores[slot]! *= factor;
  }

  clear(): void {
    for (let slot = 0; slot < this.size; slot++) this.#slots[this.rows[slot]!] = 0;
    this.size = 0;
  }

  #append(row: number, score: number): void {
    if (this.size === this.rows.length) this.#grow();
    this.rows[this.size] = row;
    this.scores[this.size] = score;
    this.#slots[row] = ++this.size;
  }

  #grow(): void {
    const { rows, scores } = this;
    const room = Math.min(this.size * 8, this.#slots.length);
    (this.rows = new Int32Array(room)).set(rows);
    (this.scores = new Float64Array(room)).set(scores);
  }
}
