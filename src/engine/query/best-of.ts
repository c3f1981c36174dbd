/** Keeps the ids with the highest scores, the lower id first among equals, in a heap with the worst on top. */
export class BestOf {
  readonly #ids: Int32Array;
  readonly #scores: Float64Array;
  #size = 0;

  constructor(limit: number) {
    this.#ids = new Int32Array(limit);
    this.#scores = new Float64Array(limit);
  }

  offer(id: number, score: number): void {
    if (this.#size < this.#ids.length) this.#rise(this.#size++, id, score);
    else if (this.#size > 0 && this.#beats(id, score, 0)) this.#sink(id, score);
  }

  /** The ids, best first. Nothing may be offered afterwards. */
  take(): Int32Array {
    const best = this.#ids.subarray(0, this.#size);
    while (this.#size > 1) {
      const worst = this.#ids[0]!;
      const last = --this.#size;
      this.#sink(this.#ids[last]!, this.#scores[last]!);
      this.#ids[last] = worst;
    }
    return best;
  }

  #beats(id: number, score: number, place: number): boolean {
    return (
      score > this.#scores[place]! || (score === this.#scores[place] && id < this.#ids[place]!)
    );
  }

  #rise(start: number, id: number, score: number): void {
    let place = start;
    for (
      let parent;
      place > 0 && !this.#beats(id, score, (parent = (place - 1) >> 1));
      place = parent
    ) {
      this.#put(place, this.#ids[parent]!, this.#scores[parent]!);
    }
    this.#put(place, id, score);
  }

  #sink(id: number, score: number): void {
    const ids = this.#ids;
    const scores = this.#scores;
    const size = this.#size;
    let place = 0;
    for (let child = 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && this.#beats(ids[child]!, scores[child]!, child + 1)) child++;
      if (!this.#beats(id, score, child)) break;
      this.#put(place, ids[child]!, scores[child]!);
      place = child;
    }
    this.#put(place, id, score);
  }

  #put(place: number, id: number, score: number): void {
    this.#ids[place] = id;
    this.#scores[place] = score;
  }
}
