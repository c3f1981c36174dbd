import { emptyBitset, type Bitset } from './bitset.ts';
import type { RowSet } from './row-set.ts';

const MOST_SETS = 48;
const MOST_KEY_CHARACTERS = 1 << 20;
// About two frames of a dashboard.
const CALLS_UNTIL_IDLE = 16;

interface Entry {
  rows: RowSet;
  lastCall: number;
}

/**
 * Row sets by clause key, least recently used first. A new set takes over the bits of an idle one,
 * because touching fresh memory costs more than the work that is done in it.
 */
export class RowSetCache {
  readonly #rowCount: number;
  readonly #entries = new Map<string, Entry>();
  #keyCharacters = 0;
  #call = 0;

  constructor(rowCount: number) {
    this.#rowCount = rowCount;
  }

  /** From here on, the sets of earlier calls may be retired. */
  beginCall(): void {
    this.#call++;
  }

  get(key: string): RowSet | undefined {
    const entry = this.#entries.get(key);
    if (!entry) return undefined;
    entry.lastCall = this.#call;
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    return entry.rows;
  }

  set(key: string, rows: RowSet): void {
    this.#entries.set(key, { rows, lastCall: this.#call });
    this.#keyCharacters += key.length;
    while (this.#entries.size > MOST_SETS || this.#keyCharacters > MOST_KEY_CHARACTERS) {
      this.#dropOldest();
    }
  }

  /** Room for a new set, with any bits in it. */
  allocate(): Bitset {
    const [oldest] = this.#entries.values();
    const idleCalls = oldest ? this.#call - oldest.lastCall : 0;
    if (idleCalls < (this.#entries.size < MOST_SETS ? CALLS_UNTIL_IDLE : 1)) {
      return emptyBitset(this.#rowCount);
    }
    const rows = this.#dropOldest();
    rows.isRetired = true;
    return rows.bits;
  }

  #dropOldest(): RowSet {
    const [key, { rows }] = this.#entries.entries().next().value!;
    this.#entries.delete(key);
    this.#keyCharacters -= key.length;
    return rows;
  }
}
