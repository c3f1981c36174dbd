const BAR_WIDTH = 24;

export type OnProgress = (progress: { done: number; total: number }) => void;

/** Shows a bar that redraws itself in a terminal, and a line a step in a log. */
export const showProgress: OnProgress = ({ done, total }) => {
  const bar = '#'.repeat(Math.round((done / total) * BAR_WIDTH)).padEnd(BAR_WIDTH, '.');
  const end = process.stdout.isTTY && done < total ? '\r' : '\n';
  process.stdout.write(`  [${bar}] step ${done} of ${total}${end}`);
};
