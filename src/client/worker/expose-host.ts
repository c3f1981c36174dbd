import { expose, transfer } from 'comlink';
import { createBundleHost, type OpenBundle } from '../bundle-host.ts';
import { toLyraError } from '../errors.ts';
import { PING, PROTOCOL_VERSION } from '../protocol.ts';
import type { Greeting, Outcome, Progress, ProgressReport, WorkerApi } from '../protocol.ts';

async function toOutcome<Value>(work: Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { value: await work };
  } catch (cause) {
    const { code, message } = toLyraError(cause);
    return { code, message };
  }
}

const report = (lyraProgress: Progress): void =>
  postMessage({ lyraProgress } satisfies ProgressReport);

/** Answers the client that started this worker. */
export function exposeHost(open: OpenBundle): void {
  const host = createBundleHost(open);
  const api: WorkerApi = {
    async load(job) {
      const outcome = await toOutcome(host.load(job, report));
      const file = 'value' in outcome ? outcome.value.handedBack : undefined;
      return transfer(outcome, file ? [file.bytes.buffer] : []);
    },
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
