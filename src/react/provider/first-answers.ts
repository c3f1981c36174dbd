import { toLyraError } from '../../client/errors.ts';
import type { LyraClient } from '../../client/types.ts';
import { LyraError } from '../../contract/error.ts';
import { valueKey } from '../../state/by-value.ts';
import { toContext, type RequestContext } from '../../state/requests/context.ts';
import { answerAll } from './answer-all.ts';
import { FIRST_BUNDLE } from './backend.ts';
import type { Question, Reply } from './question.ts';
import type { LyraStore } from './store.ts';

// A component that suspends keeps no state and runs no effects, so its question waits here.
interface Wait {
  promise: Promise<void>;
  release: () => void;
}

/** What an app's own client said for a provider that has not mounted, and may be made anew. */
interface Outcome {
  value: Reply | LyraError;
  until: number;
}

type AskIn = (context: RequestContext) => Question;

/** How long an answer waits for a component that may never come back. */
const KEEP_ANSWER_MS = 10_000;
/** Long enough for React to reach a boundary, short enough for a retry to ask again. */
const KEEP_ERROR_MS = 500;
const MOUNT_WITHIN_MS = 1000;

const waits = new WeakMap<LyraStore, Map<string, Wait>>();
const outcomes = new WeakMap<LyraClient, Map<string, Outcome>>();
const warned = new WeakSet<object>();

function tableOf<Owner extends object, T>(tables: WeakMap<Owner, Map<string, T>>, owner: Owner) {
  if (!tables.has(owner)) tables.set(owner, new Map());
  return tables.get(owner)!;
}

function outcomeKey({ snapshot: { state, scope, pageSize } }: LyraStore, key: string): string {
  return valueKey([key, state, scope, pageSize]);
}

function outcomeOf(store: LyraStore, key: string): Reply | LyraError | undefined {
  const { givenClient, hasMounted } = store.backend;
  if (!givenClient || hasMounted) return undefined;
  const table = tableOf(outcomes, givenClient);
  for (const [name, { until }] of table) if (until < Date.now()) table.delete(name);
  return table.get(outcomeKey(store, key))?.value;
}

async function askDirectly(store: LyraStore, client: LyraClient, key: string, ask: AskIn) {
  const { state, scope, pageSize } = store.snapshot;
  const name = outcomeKey(store, key);
  let value: Reply | LyraError;
  try {
    const manifest = client.getStatus().manifest ?? (await client.describe());
    const question = ask(toContext(state, scope, pageSize, manifest, FIRST_BUNDLE));
    value = { ...question, answers: await answerAll(client, question.requests) };
  } catch (cause) {
    value = toLyraError(cause);
  }
  const until = Date.now() + (value instanceof LyraError ? KEEP_ERROR_MS : KEEP_ANSWER_MS);
  tableOf(outcomes, client).set(name, { value, until });
}

function warnIfUnmounted({ backend }: LyraStore): void {
  if (backend.hasMounted || backend.batcher.hasReplied || warned.has(backend)) return;
  warned.add(backend);
  console.error(
    'useSuspenseLyraQuery has suspended its own <LyraProvider>, which therefore cannot load the ' +
      'bundle. Give the provider a `fallback`, put a <Suspense> inside it, or pass it a `client` ' +
      'made outside React.',
  );
}

function startWait(store: LyraStore, key: string, ask: AskIn): Wait {
  const { batcher, givenClient, hasMounted } = store.backend;
  let resolve!: () => void;
  let expiry: ReturnType<typeof setTimeout> | undefined;
  const wait: Wait = {
    promise: new Promise((settle) => (resolve = settle)),
    release() {
      for (const stop of stops) stop();
      clearTimeout(expiry);
      tableOf(waits, store).delete(key);
      resolve();
    },
  };
  const stops = [
    batcher.observe(wait, () => store.snapshot.context && ask(store.snapshot.context)),
    store.subscribe(() => {
      if (store.snapshot.error) return wait.release();
      if (!batcher.replyTo(wait)) return;
      expiry ??= setTimeout(wait.release, KEEP_ANSWER_MS);
      resolve();
    }),
  ];
  if (hasMounted) return wait;
  // A provider with a boundary inside mounts meanwhile, and the question then joins its first batch.
  const timer = setTimeout(
    () => {
      if (!givenClient) warnIfUnmounted(store);
      else if (!store.backend.hasMounted) {
        void askDirectly(store, givenClient, key, ask).then(() => {
          if (!store.backend.hasMounted) wait.release();
        });
      }
    },
    givenClient ? 0 : MOUNT_WITHIN_MS,
  );
  stops.push(() => clearTimeout(timer));
  return wait;
}

/** The answer that a suspended component was waiting for, once it is in. */
export function firstAnswer(store: LyraStore, key: string): Reply | undefined {
  const wait = waits.get(store)?.get(key);
  const outcome = outcomeOf(store, key);
  return (
    (wait && store.backend.batcher.replyTo(wait)) ??
    (outcome instanceof LyraError ? undefined : outcome)
  );
}

/** Throws a promise of the first answer, or the reason why none will come. */
export function suspend(store: LyraStore, key: string, ask: AskIn): never {
  const failure = store.snapshot.error ?? outcomeOf(store, key);
  if (failure instanceof Error) throw failure;
  if (typeof document === 'undefined' && !store.backend.givenClient) {
    throw new LyraError(
      'INVALID_ARGUMENT',
      'useSuspenseLyraQuery has no answer on the server, so the browser will render this boundary. ' +
        'To render it here, list its query in prefetch and pass the result as initialData.',
    );
  }
  const table = tableOf(waits, store);
  if (!table.has(key)) table.set(key, startWait(store, key, ask));
  // oxlint-disable-next-line typescript/only-throw-error -- React 18 has no `use`
  throw table.get(key)!.promise;
}

/** Ends the wait: the component has mounted, and now asks for itself. */
export function endWait(store: LyraStore, key: string): void {
  waits.get(store)?.get(key)?.release();
}
