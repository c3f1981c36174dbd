import { setTimeout } from 'node:timers/promises';

/** Live bytes in the heap and outside it: array buffers and WebAssembly memory. */
export async function liveBytes(): Promise<number> {
  if (!globalThis.gc) throw new Error('Measuring memory needs --expose-gc: use npm run bench.');
  // Array buffers are freed in the background, some time after they are collected.
  for (let round = 0; round < 2; round++) {
    globalThis.gc();
    await setTimeout(50);
  }
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}
