/** The first `size` of `rows`, each with the number at its place in `scores`. */
export interface RowScores {
  readonly size: number;
  readonly rows: Int32Array;
  readonly scores: Float64Array;
}

/** Rows with a number each, in the order of their arrival. Made to be emptied and used again. */
export class ScoreMap implements RowScores {
  size = 0;
  rows = new Int32Array(0);
  scores = new Float64Array(0);
  /** For each row, its place in `rows` plus one. */
  readonly #slots: Int32Array;

  constructor(rowCount: number) {
    this.#slots = new Int32Array(rowCount);
    this.#reserve(1);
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
    this.#reserve(1);
    const slot = this.slotOf(row);
    if (slot < 0) this.#append(row, score);
    else this.scores[slot]! += score;
  }

  addAll({ size, rows, scores }: RowScores): void {
    this.#reserve(size);
    for (let i = 0; i < size; i++) {
      const slot = this.#slots[rows[i]!]! - 1;
      if (slot < 0) this.#append(rows[i]!, scores[i]!);
      else this.scores[slot]! += scores[i]!;
    }
  }

  /** Gives each row the better of its scores, unless it arrived before `firstSlot`. */
  raiseAll({ size, rows, scores }: RowScores, firstSlot: number): void {
    this.#reserve(size);
    for (let i = 0; i < size; i++) {
      const slot = this.#slots[rows[i]!]! - 1;
      if (slot < 0) this.#append(rows[i]!, scores[i]!);
      else if (slot >= firstSlot) this.scores[slot] = Math.max(this.scores[slot]!, scores[i]!);
    }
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

  /** The least score above 0 among the slots before `end`, or Infinity. */
  worstBefore(end: number): number {
    const { scores } = this;
    let worst = Infinity;
    for (let slot = 0; slot < end; slot++)
      if (scores[slot]! > 0) worst = Math.min(worst, scores[slot]!);
    return worst;
  }

  bestFrom(firstSlot: number): number {
    const { size, scores } = this;
    let best = 0;
    for (let slot = firstSlot; slot < size; slot++) if (scores[slot]! > best) best = scores[slot]!;
    return best;
  }

  multiply(factor: number, firstSlot = 0): void {
    const { size, scores } = this;
    for (let slot = firstSlot; slot < size; slot++) scores[slot]! *= factor;
  }

  clear(): void {
    const { size, rows } = this;
    const slots = this.#slots;
    this.size = 0;
    for (let slot = 0; slot < size; slot++) slots[rows[slot]!] = 0;
  }

  #append(row: number, score: number): void {
    this.rows[this.size] = row;
    this.scores[this.size] = score;
    this.#slots[row] = ++this.size;
  }

  /** Makes room for so many more rows. It is generous, since untouched memory costs nothing. */
  #reserve(more: number): void {
    const { size, rows, scores } = this;
    const rowCount = this.#slots.length;
    if (Math.min(size + more, rowCount) <= rows.length) return;
    const room = Math.min(Math.max((size + more) * 8, 1 << 15), rowCount);
    (this.rows = new Int32Array(room)).set(rows);
    (this.scores = new Float64Array(room)).set(scores);
  }
}
