/** What the page showed once it had answered an input. */
export interface Sample {
  /** Milliseconds from the event's time stamp, so a wait in the browser's input queue counts. */
  time: number;
  /** The part of `time` before the page was given the event. */
  queued: number;
  total: number;
}

export interface Probe {
  /** Resolves when the first answer is in the DOM. */
  loaded: Promise<Sample>;
  /** Starts to time the next event of this type. */
  arm(type: string): void;
  /** Resolves when the answer to that event is in the DOM. */
  answered?: Promise<Sample>;
  /** The longest task since the last call, or 0: browsers report only those of 50 ms or more. */
  takeLongestTask(): number;
}

declare global {
  interface Window {
    probe: Probe;
  }
}

const UNANSWERED = '[data-stale], [data-loading], [data-lyra="result-list-placeholder"]';

/** Waits for a change of the DOM that leaves every control with its current answer. */
function nextAnswer(startedAt: number): Promise<Sample> {
  const queued = performance.now() - startedAt;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('The page did not answer.')), 10_000);
    const observer = new MutationObserver(() => {
      const time = performance.now() - startedAt;
      if (document.querySelector(UNANSWERED)) return;
      observer.disconnect();
      clearTimeout(timer);
      const count = document.querySelector('[data-lyra="result-count"]')!.firstChild!.textContent!;
      resolve({ time, queued, total: Number(count.replace(/\D/g, '')) });
    });
    observer.observe(document.body, {
      subtree: true,
      childList: true,
      // No more than can end the wait: a record of every change would slow what is timed.
      attributeFilter: ['data-stale', 'data-loading'],
    });
  });
}

export function startProbe(): Probe {
  const tasks: PerformanceEntry[] = [];
  const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
  observer.observe({ type: 'longtask', buffered: true });
  return {
    loaded: nextAnswer(0),
    arm(type) {
      this.answered = new Promise((resolve) => {
        const start = (event: Event) => resolve(nextAnswer(event.timeStamp));
        addEventListener(type, start, { capture: true, once: true });
      });
    },
    takeLongestTask: () =>
      Math.max(0, ...[...tasks.splice(0), ...observer.takeRecords()].map((task) => task.duration)),
  };
}
