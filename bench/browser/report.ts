import { record } from '../harness/record.ts';
import { milliseconds, printNotes, printTable } from '../harness/report.ts';
import type { Step } from './gestures.ts';

const FRAME = 16;
const LONG_TASK = 50;

/** One load of the page and one gesture on it. Times are in milliseconds. */
export interface Visit {
  loadTime: number;
  longestLoadTask: number;
  steps: Step[];
  longestTask: number;
}

const mean = (times: number[]): number => times.reduce((sum, time) => sum + time) / times.length;

function percentile95(times: number[]): number {
  return times.toSorted((a, b) => a - b)[Math.ceil(0.95 * times.length) - 1]!;
}

const taskText = (time: number): string => (time ? milliseconds(time) : `< ${LONG_TASK} ms`);

export function report(
  version: string,
  visits: Record<'clicks' | 'taps' | 'drag' | 'scrolling', Visit>,
): void {
  const gestures = Object.entries(visits);
  const { loadTime, longestLoadTask, steps: clicks } = visits.clicks;
  printTable(`Chromium ${version}, flights 1M: from an input event to the DOM of its answer`, [
    ['', 'mean', '95%', 'slowest', 'first', '95% unqueued', 'longest task'],
    ...gestures.map(([name, { steps, longestTask }]) => {
      const times = steps.map(({ time }) => time);
      const unqueued = percentile95(steps.map(({ time, queued }) => time - queued));
      const figures = [mean(times), percentile95(times), Math.max(...times), times[0]!, unqueued];
      return [name, ...figures.map(milliseconds), taskText(longestTask)];
    }),
    ['first load', '', '', '', milliseconds(loadTime), '', taskText(longestLoadTask)],
  ]);
  printNotes(
    'Every figure includes the first step. The style, layout and paint after the answer are not timed.',
    'Times run from the time stamp of the release, move or scroll; "unqueued" from when the page gets it.',
    'A click holds the button for 70 to 87 ms, in which its answers are fetched. A tap does not hold it.',
  );

  const longestTasks = {
    loading: Math.max(...gestures.map(([, visit]) => visit.longestLoadTask)),
    dragging: visits.drag.longestTask,
    scrolling: visits.scrolling.longestTask,
  };
  record(
    ...gestures.map(([name, { steps }]) => ({
      work: `${name} in Chromium, flights 1M: input to DOM, 95th percentile`,
      unit: 'ms' as const,
      ours: percentile95(steps.map(({ time }) => time)),
      target: { atMost: FRAME },
    })),
    {
      work: 'first click after loading in Chromium, flights 1M',
      unit: 'ms',
      ours: clicks[0]!.time,
    },
    ...Object.entries(longestTasks).map(([name, ours]) => ({
      work: `longest main-thread task while ${name} (0 if under ${LONG_TASK} ms)`,
      unit: 'ms' as const,
      ours,
      target: { atMost: LONG_TASK },
    })),
  );
}
