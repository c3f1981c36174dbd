import type { LyraClient } from '../../client/types.ts';
import type { LyraManifest } from '../../contract/manifest.ts';
import { identityOf } from '../../state/by-value.ts';
import type { LyraInitialData } from '../../state/prefetch/initial-data.ts';
import { Batcher } from './batcher.ts';
import { Complaints } from './complaints.ts';
import { Connection, type LoadedBundle } from './connection.ts';

/** The id of the bundle that gives the first answers, known before it has loaded. */
export const FIRST_BUNDLE = 0;

/** The props of the provider that count only in its first render. */
export interface BackendOptions {
  initialData?: LyraInitialData | undefined;
  client?: LyraClient | undefined;
}

/** Where answers come from. A provider and the drafts inside it share one. */
export class Backend {
  readonly connection = new Connection(() => this.#onConnectionChange());
  readonly batcher: Batcher;
  readonly complaints = new Complaints();
  readonly initialData: LyraInitialData | undefined;
  /** The app's own client, which can answer before the provider has mounted. */
  readonly givenClient: LyraClient | undefined;
  bundle: LoadedBundle | null = null;
  bundleId = FIRST_BUNDLE;

  readonly #onChange: () => void;

  constructor({ initialData, client }: BackendOptions, onChange: () => void) {
    this.#onChange = () => {
      const { connection, batcher } = this;
      this.complaints.review(connection.status.error ?? batcher.error, batcher.shownAnswers);
      onChange();
    };
    this.batcher = new Batcher(this.#onChange);
    this.initialData = initialData;
    this.givenClient = client;
  }

  get manifest(): LyraManifest | null {
    return this.bundle?.manifest ?? this.initialData?.manifest ?? null;
  }

  get hasMounted(): boolean {
    return this.connection.newestClient !== null;
  }

  retry(): void {
    if (this.connection.status.status === 'error') {
      this.connection.newestClient?.retry();
    } else if (this.batcher.error) {
      this.batcher.restart(this.bundle?.client ?? null);
      this.#onChange();
    }
  }

  #onConnectionChange(): void {
    const { bundle } = this.connection;
    if (bundle !== this.bundle) {
      this.bundle = bundle;
      if (bundle) this.bundleId = this.#isFirst(bundle) ? FIRST_BUNDLE : identityOf(bundle);
      this.batcher.restart(bundle?.client ?? null);
    }
    this.#onChange();
  }

  // The bundle that a server used takes over with no stale moment, and a list keeps its place.
  #isFirst({ manifest }: LoadedBundle): boolean {
    const { datasetId, builtAt } = this.initialData?.manifest ?? manifest;
    return (
      !this.batcher.hasReplied && datasetId === manifest.datasetId && builtAt === manifest.builtAt
    );
  }
}
