import { emptyBitset, type Bitset } from './bitset.ts';
import type { RowSet } from './row-set.ts';

const MOST_SETS = 48;
const MOST_BYTES = 64e6;
const MOST_KEY_CHARACTERS = 1 << 20;
// About two frames of a dashboard.
const CALLS_UNTIL_IDLE = 16;

interface Entry {
  key: string;
  rows: RowSet;
  lastCall: number;
}

/**
 * The most recently used row sets, by clause key. A new set takes over the bits of an idle one,
 * because touching fresh memory costs more than the work that is done in it.
 */
export class RowSetCache {
  readonly #rowCount: number;
  readonly #mostSets: number;
  readonly #entries = new Map<string, Entry>();
  #keyCharacters = 0;
  #call = 0;

  constructor(rowCount: number) {
    this.#rowCount = rowCount;
    // A set has a bit for each row, and a list that is no larger.
    this.#mostSets = Math.min(MOST_SETS, MOST_BYTES / (rowCount / 4));
  }

  /** From here on, the sets of earlier calls may be retired. */
  beginCall(): void {
    this.#call++;
  }

  get(key: string): RowSet | undefined {
    const entry = this.#entries.get(key);
    if (entry) entry.lastCall = this.#call;
    return entry?.rows;
  }

  set(key: string, rows: RowSet): void {
    this.#entries.set(key, { key, rows, lastCall: this.#call });
    this.#keyCharacters += key.length;
    while (this.#entries.size > this.#mostSets || this.#keyCharacters > MOST_KEY_CHARACTERS) {
      this.#drop(this.#oldest(false)!);
    }
  }

  /** Room for a new set, with any bits in it. */
  allocate(): Bitset {
    const oldest = this.#oldest(true);
    if (!oldest || this.#call - oldest.lastCall < CALLS_UNTIL_IDLE) {
      return emptyBitset(this.#rowCount);
    }
    this.#drop(oldest);
    return oldest.rows.retire();
  }

  #oldest(needsBits: boolean): Entry | undefined {
    let oldest: Entry | undefined;
    this.#entries.forEach((entry) => {
      if (needsBits && !entry.rows.madeBits) return;
      if (!oldest || entry.lastCall < oldest.lastCall) oldest = entry;
    });
    return oldest;
  }

  #drop({ key }: Entry): void {
    this.#entries.delete(key);
    this.#keyCharacters -= key.length;
  }
}
