import { Script, createContext } from 'node:vm';
import { LyraError } from 'lyra-react/engine';
import { expect, test } from 'vitest';

// A long run is the same tests: LYRA_ROUNDS=100 LYRA_SEED=2 npx vitest run test/fuzz
const ROUNDS = Number(process.env.LYRA_ROUNDS ?? 1);
const SEED = Number(process.env.LYRA_SEED ?? 1);

/** Seeded choices. */
export function dice(seed) {
  let state = seed | 0;
  const below = (bound) => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) % bound;
  };
  const pick = (choices) => choices[below(choices.length)];
  const text = (pieces, most) =>
    Array.from({ length: below(most + 1) }, () => pick(pieces)).join('');
  return { below, pick, text };
}

const sandbox = createContext({});
const call = new Script('run()');

/** Turns an endless loop into a failure, which the runner's own timeout cannot. */
export function unlessHung(run) {
  sandbox.run = run;
  return call.runInContext(sandbox, { timeout: 30_000 });
}

/** Whether the work gave an answer. Any failure but a LyraError is thrown on. */
export async function isAnswered(work) {
  try {
    await unlessHung(work);
    return true;
  } catch (error) {
    if (error instanceof LyraError) return false;
    throw error;
  }
}

/** `tryCase` names its outcome. Each of `outcomes` must occur, or the cases are not reaching the code. */
export function fuzz(name, cases, outcomes, tryCase) {
  test(name, { timeout: 60_000 * ROUNDS }, async () => {
    const counts = {};
    for (let round = 0; round < cases * ROUNDS; round++) {
      try {
        const outcome = await tryCase(
          dice(Math.imul(SEED, 0x632be5ab) + Math.imul(round, 0x85157af5)),
        );
        counts[outcome] = (counts[outcome] ?? 0) + 1;
      } catch (cause) {
        throw new Error(`Case ${round} of seed ${SEED} failed.`, { cause });
      }
    }
    if (ROUNDS > 1) console.info(name, counts);
    expect(Object.keys(counts)).toEqual(expect.arrayContaining(outcomes));
    expect(Object.keys(Object.prototype)).toEqual([]);
  });
}
