import type { LyraError } from '../contract/error.ts';
import type { LyraRequest } from '../contract/request.ts';
import { toLyraError } from './errors.ts';
import { toLoadJob } from './load-job.ts';
import type { LyraClientOptions } from './options.ts';
import type { Backend } from './protocol.ts';
import { chooseWorker } from './start-worker.ts';
import { openThreadBackend } from './thread-backend.ts';
import type { LyraClientStatus } from './types.ts';
import { openWorkerBackend } from './worker-backend.ts';

/** One attempt to load and serve a bundle. Once closed, it reports nothing more. */
export interface Connection {
  batch(requests: readonly LyraRequest[]): Promise<unknown[]>;
  /** Ends the backend, and rejects every waiting and later call with this error. */
  close(error: LyraError): void;
}

export function connect<T>(
  options: LyraClientOptions<T>,
  report: (change: Partial<LyraClientStatus>) => void,
): Connection {
  const lifetime = new AbortController();
  const { signal } = lifetime;
  // A terminated worker never answers, so its callers have to be rejected from here.
  const waiting = new Set<(error: LyraError) => void>();

  function close(error: LyraError): void {
    lifetime.abort(error);
    for (const reject of waiting) reject(error);
    waiting.clear();
  }

  function fail(cause: unknown): void {
    if (signal.aborted) return;
    const error = toLyraError(cause);
    close(error);
    report({ status: 'error', error, manifest: null });
  }

  async function load(): Promise<Backend> {
    const job = toLoadJob(options);
    const backend = await (options.worker === false || typeof Worker === 'undefined'
      ? openThreadBackend(options, signal)
      : openWorkerBackend(chooseWorker(options, job), signal, fail));
    signal.throwIfAborted();
    const loaded = await backend.load(job, (progress) => {
      if (!signal.aborted) report({ progress });
    });
    signal.throwIfAborted();
    report({ status: 'ready', ...loaded });
    return backend;
  }

  const ready = load();
  ready.catch(fail);

  return {
    close,
    batch: (requests) =>
      new Promise((resolve, reject) => {
        signal.throwIfAborted();
        waiting.add(reject);
        void ready
          .then((backend) => backend.batch(requests))
          .then(resolve, (cause) => reject(toLyraError(cause)))
          .finally(() => waiting.delete(reject));
      }),
  };
}
