import { expose } from 'comlink';
import type { Analyzer } from '../../contract/analyzer.ts';
import { createBundleHost } from '../bundle-host.ts';
import { toLyraError } from '../errors.ts';
import { PING, PROTOCOL_VERSION } from '../protocol.ts';
import type { Greeting, Outcome, WorkerApi } from '../protocol.ts';

/** Options of `serveLyra`. */
export interface ServeLyraOptions {
  /** The custom analyzers that a bundle, or a config's `search.analyzer`, may name. */
  analyzers?: readonly Analyzer[];
}

async function toOutcome<Value>(work: Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { value: await work };
  } catch (cause) {
    const { code, message } = toLyraError(cause);
    return { code, message };
  }
}

/**
 * Makes this worker serve the client that started it with `createWorker`. Call it once in your own
 * worker file. Outside a worker it does nothing.
 */
export function serveLyra(options: ServeLyraOptions = {}): void {
  if (!('WorkerGlobalScope' in globalThis)) return;
  const host = createBundleHost(options);
  const api: WorkerApi = {
    load: (job, onProgress) => toOutcome(host.load(job, onProgress)),
    batch: (requests) => toOutcome(host.batch(requests)),
  };
  expose(api);

  const greet = (): void => postMessage({ lyraProtocol: PROTOCOL_VERSION } satisfies Greeting);
  addEventListener('message', ({ data }) => {
    if (data === PING) greet();
  });
  // Thrown, it reaches the client as a crash; otherwise the sender would wait for ever.
  addEventListener('messageerror', () => {
    throw new Error('a request could not be read');
  });
  greet();
}
