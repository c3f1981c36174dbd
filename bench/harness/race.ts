import { deepStrictEqual } from 'node:assert';

/** One library in a race. Only `setUp` and the function that it gives are timed. */
export interface Contender<Step, Answer> {
  name: string;
  setUp(): ((step: Step) => Answer) | Promise<(step: Step) => Answer>;
}

/** What a contender did. Times are in milliseconds. */
export interface Run<Answer> {
  name: string;
  setUpTime: number;
  /** One per step. The first is the cold one. */
  times: number[];
  answers: Answer[];
}

function collectGarbage(): void {
  globalThis.gc?.();
  // A large heap is swept in the background, which would slow whatever comes next.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);
}

export async function runSteps<Step, Answer>(
  contender: Contender<Step, Answer>,
  steps: readonly Step[],
): Promise<Run<Answer>> {
  globalThis.gc?.();
  const startedAt = performance.now();
  const answer = await contender.setUp();
  const setUpTime = performance.now() - startedAt;
  collectGarbage();

  const times: number[] = [];
  const answers: Answer[] = [];
  for (const step of steps) {
    const before = performance.now();
    answers.push(answer(step));
    times.push(performance.now() - before);
  }
  return { name: contender.name, setUpTime, times, answers };
}

/** Throws at the first step on which a peer's answer is not ours. */
export function assertAgreement<Answer>(
  ours: Run<Answer>,
  peer: Run<Answer>,
  steps: readonly unknown[],
): void {
  for (const [index, step] of steps.entries()) {
    try {
      deepStrictEqual(ours.answers[index], peer.answers[index]);
    } catch (cause) {
      const where = `step ${index}: ${JSON.stringify(step)}`;
      throw new Error(`${ours.name} and ${peer.name} differ at ${where}`, { cause });
    }
  }
}

/** Times one call in milliseconds, with no garbage left over from earlier work. */
export function timed<Result>(work: () => Result): { time: number; result: Result } {
  collectGarbage();
  const startedAt = performance.now();
  const result = work();
  return { time: performance.now() - startedAt, result };
}

/** A contender that is ready at once. */
export interface SyncContender<Step, Answer> extends Contender<Step, Answer> {
  setUp(): (step: Step) => Answer;
}
