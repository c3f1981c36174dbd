import { LOADING } from '../../client/status-store.ts';
import type { LyraClient } from '../../client/types.ts';
import type { LyraManifest } from '../../contract/manifest.ts';

/** A loaded bundle. Each load makes a new one, also on the same client. */
export interface LoadedBundle {
  client: LyraClient;
  manifest: LyraManifest;
}

interface Link {
  client: LyraClient;
  release: () => void;
}

/** Follows the newest client, and keeps the one before it answering until that has loaded. */
export class Connection {
  /** The newest client's status. */
  status = LOADING;
  /** The bundle that answers. */
  bundle: LoadedBundle | null = null;

  readonly #onChange: () => void;
  #newest: Link | null = null;
  #answering: Link | null = null;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get newestClient(): LyraClient | null {
    return this.#newest?.client ?? null;
  }

  /** Starts following a client. One that is `owned` is disposed when it is no longer needed. */
  open(client: LyraClient, owned: boolean): void {
    if (this.#newest !== this.#answering) this.#newest?.release();
    const unsubscribe = client.subscribe(() => {
      if (this.#newest === link) this.#readStatus(link);
    });
    const link: Link = {
      client,
      release() {
        unsubscribe();
        if (owned) client.dispose();
      },
    };
    this.#newest = link;
    this.status = LOADING;
    this.#readStatus(link);
  }

  close(): void {
    for (const link of new Set([this.#newest, this.#answering])) link?.release();
    this.#newest = this.#answering = this.bundle = null;
    this.status = LOADING;
    this.#onChange();
  }

  #readStatus(link: Link): void {
    const wasReady = this.status.status === 'ready';
    this.status = link.client.getStatus();
    const { status, manifest } = this.status;
    if (status === 'ready' && manifest && !wasReady) {
      if (this.#answering !== link) this.#answering?.release();
      this.#answering = link;
      this.bundle = { client: link.client, manifest };
    }
    this.#onChange();
  }
}
