import { releaseProxy, transfer, wrap } from 'comlink';
import { LyraError } from '../contract/error.ts';
import { messageOf } from './errors.ts';
import type { Backend, Outcome, ProgressReport, WorkerApi } from './protocol.ts';
import { startWorker, type WorkerChoice } from './start-worker.ts';

function unwrap<Value>(outcome: Outcome<Value>): Value {
  if ('code' in outcome) throw new LyraError(outcome.code, outcome.message);
  return outcome.value;
}

/** Runs the engine in a worker, until the signal aborts. */
export async function openWorkerBackend(
  choice: WorkerChoice,
  signal: AbortSignal,
  onCrash: (error: LyraError) => void,
): Promise<Backend> {
  const worker = await startWorker(choice, signal);
  signal.throwIfAborted();
  const crash = (reason: string): void =>
    onCrash(
      new LyraError('WORKER_FAILED', `The worker crashed (${reason}). Call retry() to restart it.`),
    );
  worker.addEventListener('error', (event) => crash(messageOf(event)));
  worker.addEventListener('messageerror', () => crash('its answer could not be read'));

  const remote = wrap<WorkerApi>(worker);
  // Comlink holds the worker until this proxy is collected, and the worker's listeners hold the proxy.
  signal.addEventListener('abort', () => remote[releaseProxy]());
  let successor: Backend | undefined;
  return {
    async load(job, onProgress) {
      worker.addEventListener(
        'message',
        ({ data }: MessageEvent<Partial<ProgressReport> | null>) => {
          if (data?.lyraProgress) onProgress(data.lyraProgress);
        },
      );
      const moved = job.kind === 'bytes' ? [job.bytes.buffer] : [];
      const { handedBack, ...loaded } = unwrap(await remote.load(transfer(job, moved)));
      if (!handedBack) return loaded;
      worker.terminate();
      successor = await openWorkerBackend('whole', signal, onCrash);
      return { ...(await successor.load(handedBack, () => {})), progress: loaded.progress };
    },
    batch: async (requests) => successor?.batch(requests) ?? unwrap(await remote.batch(requests)),
  };
}
