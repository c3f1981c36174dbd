import type { LyraClient, LyraClientStatus } from '../../client/types.ts';
import type { PlainFilter } from '../../contract/plain.ts';
import { derived, share, valueKey } from '../../state/by-value.ts';
import { checkedPageSize, withPageReset } from '../../state/choices/page.ts';
import { toContext, type RequestContext } from '../../state/requests/context.ts';
import type { LyraState } from '../../state/types.ts';
import { Backend, type BackendOptions } from './backend.ts';

/** The props of the provider that the store follows. */
export interface StoreOptions {
  state?: LyraState | undefined;
  onStateChange?: ((state: LyraState) => void) | undefined;
  scope?: PlainFilter | undefined;
  pageSize?: number | undefined;
}

/** Everything that hooks read, at one moment. The status is that of the newest client. */
export interface StoreSnapshot extends LyraClientStatus {
  state: LyraState;
  scope: PlainFilter | undefined;
  pageSize: number;
  client: LyraClient | null;
  /** `null` until there is a manifest, from a bundle or from `initialData`. */
  context: RequestContext | null;
  /** No batch has come back yet, so `initialData` may answer. */
  isEarly: boolean;
}

/** A new state, or a function from the current one to it. */
export type StateUpdate = LyraState | ((state: LyraState) => LyraState);

/** Owns the user's choices, and ties them to the client and the batches. Knows nothing of React. */
export class LyraStore {
  readonly backend: Backend;
  /** What a server renders, and so what hydration must see. */
  initialSnapshot: StoreSnapshot;
  snapshot: StoreSnapshot;

  readonly #listeners = new Set<() => void>();
  readonly #contextOf = derived(toContext);
  #options: StoreOptions;
  #state: LyraState;
  #scope: PlainFilter | undefined;
  /** What `onStateChange` was just given, so that two changes in one event add up. */
  #proposed: LyraState | null = null;
  #isRehearsing = false;

  constructor(
    options: StoreOptions,
    defaultState?: LyraState,
    from: Backend | BackendOptions = {},
  ) {
    this.backend = from instanceof Backend ? from : new Backend(from, () => this.emit());
    this.#options = options;
    this.#state = options.state ?? defaultState ?? this.backend.initialData?.state ?? {};
    this.#scope = options.scope;
    this.snapshot = this.initialSnapshot = this.#takeSnapshot();
  }

  get isControlled(): boolean {
    return Boolean(this.#options.state);
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  readonly setState = (update: StateUpdate): void => this.propose(update, false);

  /** Goes to a whole state, such as a link's, on the page that it names. */
  readonly restore = (state: LyraState): void => this.#offer(state, false);

  readonly retry = (): void => this.backend.retry();

  /** With `insist`, an app that keeps the state also hears of a return to the one that it gave. */
  propose(update: StateUpdate, insist: boolean): void {
    const current = this.#proposed ?? this.#state;
    const next = typeof update === 'function' ? update(current) : update;
    if (this.#isRehearsing) this.#askAhead(withPageReset(current, next));
    else this.#offer(withPageReset(current, next), insist);
  }

  /** Fetches the answers for the state that `action` would set, and changes nothing. */
  rehearse(action: () => void): void {
    this.#isRehearsing = true;
    try {
      action();
    } finally {
      this.#isRehearsing = false;
    }
  }

  setOptions(options: StoreOptions): void {
    this.#options = options;
    const state = share(this.#state, options.state ?? this.#state);
    const scope = valueKey(options.scope) === valueKey(this.#scope) ? this.#scope : options.scope;
    const isResized = checkedPageSize(options.pageSize) !== this.snapshot.pageSize;
    if (state !== this.#state || scope !== this.#scope || isResized) this.#change(state, scope);
  }

  protected emit(): void {
    this.snapshot = this.#takeSnapshot();
    for (const listener of this.#listeners) listener();
  }

  #askAhead(state: LyraState): void {
    if (!this.snapshot.context || share(this.#state, state) === this.#state) return;
    const { scope, pageSize, manifest, bundleId } = this.snapshot.context;
    // Remembered, so that the controls need not make up their questions again when it comes true.
    const context = this.#contextOf(state, scope, pageSize, manifest, bundleId);
    void this.backend.batcher.askAhead({ store: this, context });
  }

  #offer(state: LyraState, insist: boolean): void {
    const current = this.#proposed ?? this.#state;
    const next = share(current, state);
    if (next === current && !(insist && this.isControlled)) return;
    if (this.isControlled) {
      this.#proposed = next;
      queueMicrotask(() => (this.#proposed = null));
    } else {
      this.#change(next, this.#scope);
    }
    this.#options.onStateChange?.(next);
  }

  #change(state: LyraState, scope: PlainFilter | undefined): void {
    this.#state = state;
    this.#scope = scope;
    this.#proposed = null;
    // In this order React renders first, so arguments that follow the state join the same batch.
    this.emit();
    this.backend.batcher.schedule();
  }

  #takeSnapshot(): StoreSnapshot {
    const { connection, batcher, bundle, bundleId, manifest } = this.backend;
    const { status, progress, error } = connection.status;
    const batchError = status === 'ready' ? batcher.error : null;
    const pageSize = checkedPageSize(this.#options.pageSize);
    return {
      state: this.#state,
      scope: this.#scope,
      pageSize,
      status: batchError ? 'error' : status,
      progress,
      error: error ?? batchError,
      manifest,
      client: bundle?.client ?? connection.newestClient,
      context: manifest && this.#contextOf(this.#state, this.#scope, pageSize, manifest, bundleId),
      isEarly: !batcher.hasReplied,
    };
  }
}
