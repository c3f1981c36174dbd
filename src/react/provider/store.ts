import type { LyraClient, LyraClientStatus } from '../../client/types.ts';
import type { PlainFilter } from '../../contract/plain.ts';
import { derived, identityOf, share, valueKey } from '../../state/by-value.ts';
import { checkedPageSize, withPageReset } from '../../state/page.ts';
import { toContext, type RequestContext } from '../../state/requests.ts';
import type { LyraState } from '../../state/types.ts';
import { Batcher } from './batcher.ts';
import { Connection, type LoadedBundle } from './connection.ts';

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
  /** `null` until a bundle has loaded. */
  context: RequestContext | null;
}

/** A new state, or a function from the current one to it. */
export type StateUpdate = LyraState | ((state: LyraState) => LyraState);

/** Owns the user's choices, and ties them to the client and the batches. Knows nothing of React. */
export class LyraStore {
  readonly connection = new Connection(() => this.#onConnectionChange());
  readonly batcher = new Batcher(() => this.#emit());
  /** What a server renders, and so what hydration must see. */
  readonly initialSnapshot: StoreSnapshot;
  snapshot: StoreSnapshot;

  readonly #listeners = new Set<() => void>();
  readonly #contextOf = derived(toContext);
  #options: StoreOptions;
  #state: LyraState;
  #scope: PlainFilter | undefined;
  #bundle: LoadedBundle | null = null;
  /** What `onStateChange` was just given, so that two changes in one event add up. */
  #proposed: LyraState | null = null;

  constructor(options: StoreOptions, defaultState?: LyraState) {
    this.#options = options;
    this.#state = options.state ?? defaultState ?? {};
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

  /** With `insist`, an app that keeps the state also hears of a return to the one that it gave. */
  propose(update: StateUpdate, insist: boolean): void {
    const current = this.#proposed ?? this.#state;
    const next = typeof update === 'function' ? update(current) : update;
    this.#offer(withPageReset(current, next), insist);
  }

  /** Goes to a whole state, such as a link's, on the page that it names. */
  readonly restore = (state: LyraState): void => this.#offer(state, false);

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

  readonly retry = (): void => {
    if (this.connection.status.status === 'error') {
      this.connection.newestClient?.retry();
    } else if (this.batcher.error) {
      this.batcher.restart(this.#bundle?.client ?? null);
      this.#emit();
    }
  };

  setOptions(options: StoreOptions): void {
    this.#options = options;
    const state = share(this.#state, options.state ?? this.#state);
    const scope = valueKey(options.scope) === valueKey(this.#scope) ? this.#scope : options.scope;
    const isResized = checkedPageSize(options.pageSize) !== this.snapshot.pageSize;
    if (state !== this.#state || scope !== this.#scope || isResized) this.#change(state, scope);
  }

  #change(state: LyraState, scope: PlainFilter | undefined): void {
    this.#state = state;
    this.#scope = scope;
    this.#proposed = null;
    // In this order React renders first, so arguments that follow the state join the same batch.
    this.#emit();
    this.batcher.schedule();
  }

  #onConnectionChange(): void {
    if (this.connection.bundle !== this.#bundle) {
      this.#bundle = this.connection.bundle;
      this.batcher.restart(this.#bundle?.client ?? null);
    }
    this.#emit();
  }

  #takeSnapshot(): StoreSnapshot {
    const { status, progress, error } = this.connection.status;
    const batchError = status === 'ready' ? this.batcher.error : null;
    const pageSize = checkedPageSize(this.#options.pageSize);
    const bundle = this.#bundle;
    return {
      pageSize,
      state: this.#state,
      scope: this.#scope,
      status: batchError ? 'error' : status,
      progress,
      error: error ?? batchError,
      manifest: this.#bundle?.manifest ?? null,
      client: this.#bundle?.client ?? this.connection.newestClient,
      context:
        bundle &&
        this.#contextOf(this.#state, this.#scope, pageSize, bundle.manifest, identityOf(bundle)),
    };
  }

  #emit(): void {
    this.snapshot = this.#takeSnapshot();
    for (const listener of this.#listeners) listener();
  }
}
