import { LyraError } from '../contract/error.ts';
import { messageOf } from './errors.ts';
import type { LyraClientOptions } from './options.ts';
import { PING, PROTOCOL_VERSION, type Greeting, type LoadJob } from './protocol.ts';

const GREETING_TIMEOUT_SECONDS = 30;

const BUILT_IN_FIX =
  'If the page has a Content Security Policy, allow "worker-src blob:", or serve ' +
  'lyra-react/worker.js and pass createWorker.';
const CUSTOM_FIX =
  'Check that the URL in createWorker serves the installed lyra-react/worker.js or a script that ' +
  'calls serveLyra(), and that worker-src in the Content Security Policy allows it.';

/** The app's own worker, or one of the built-in ones: for packed files, or with the whole engine. */
export type WorkerChoice = (() => Worker) | 'packed' | 'whole';

export function chooseWorker(
  { createWorker, analyzers }: Pick<LyraClientOptions, 'createWorker' | 'analyzers'>,
  { kind }: LoadJob,
): WorkerChoice {
  if (createWorker) return createWorker;
  if (analyzers?.length) {
    throw new LyraError(
      'INVALID_ARGUMENT',
      'analyzers cannot be sent to a worker. Give them to serveLyra in a worker file too, and ' +
        'start that with createWorker; or pass worker: false.',
    );
  }
  return kind === 'items' || kind === 'json' ? 'whole' : 'packed';
}

async function importBuiltInWorker(choice: 'packed' | 'whole'): Promise<() => Worker> {
  try {
    const { default: BuiltInWorker } = await (choice === 'packed'
      ? import('./worker/packed.ts?worker&inline')
      : import('./worker/main.ts?worker&inline'));
    return () => new BuiltInWorker({ name: 'lyra' });
  } catch (cause) {
    throw new LyraError(
      'WORKER_FAILED',
      `The worker's code did not load (${messageOf(cause)}). Check the connection and reload.`,
      { cause },
    );
  }
}

function awaitGreeting(worker: Worker, signal: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<void>((resolve, reject) => {
    const fail = (reason: string): void => reject(new Error(reason));
    signal.addEventListener('abort', () => fail('it was closed'));
    worker.addEventListener('error', ({ message }) =>
      fail(message || 'its script is missing or blocked'),
    );
    worker.addEventListener('message', ({ data }: MessageEvent<Partial<Greeting> | null>) => {
      if (data?.lyraProtocol === PROTOCOL_VERSION) resolve();
      else if (data?.lyraProtocol !== undefined) fail('it is from another release');
    });
    worker.postMessage(PING);
    timer = setTimeout(
      () => fail(`no answer in ${GREETING_TIMEOUT_SECONDS} seconds`),
      GREETING_TIMEOUT_SECONDS * 1000,
    );
  }).finally(() => clearTimeout(timer));
}

/** Gives a worker that is known to listen. It ends when the signal aborts. */
export async function startWorker(choice: WorkerChoice, signal: AbortSignal): Promise<Worker> {
  const isOwn = typeof choice !== 'string';
  const create = isOwn ? choice : await importBuiltInWorker(choice);
  signal.throwIfAborted();
  try {
    const worker = create();
    signal.addEventListener('abort', () => worker.terminate?.());
    await awaitGreeting(worker, signal);
    return worker;
  } catch (cause) {
    throw new LyraError(
      'WORKER_FAILED',
      `The worker did not start (${messageOf(cause)}). ${isOwn ? CUSTOM_FIX : BUILT_IN_FIX}`,
      { cause },
    );
  }
}
