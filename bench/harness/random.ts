export interface Random {
  /** From 0 up to, but not including, 1. */
  next(): number;
  pick<Item>(items: readonly Item[]): Item;
}

/** A linear congruential generator: the same seed gives the same workload on every machine. */
export function seededRandom(seed: number): Random {
  let state = seed;
  function next(): number {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  }
  return { next, pick: (items) => items[Math.floor(next() * items.length)]! };
}
