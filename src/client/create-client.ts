import { LyraError } from '../contract/error.ts';
import type { LyraAnswer, LyraRequest } from '../contract/request.ts';
import { connect, type Connection } from './connection.ts';
import { notPlainData } from './errors.ts';
import { isUrl } from './load-job.ts';
import type { LyraClientOptions } from './options.ts';
import { createStatusStore, LOADING } from './status-store.ts';
import type { LyraClient } from './types.ts';

// A call may wait for the bundle, and its caller may change the arguments meanwhile. Cloning also
// makes the in-thread form refuse what a worker would.
function copyRequests(requests: readonly LyraRequest[]): readonly LyraRequest[] {
  if (!Array.isArray(requests)) {
    throw new LyraError('INVALID_ARGUMENT', 'batch takes an array of requests.');
  }
  try {
    return structuredClone<readonly LyraRequest[]>(requests);
  } catch (cause) {
    throw notPlainData(
      cause,
      'an argument',
      'In a search, use "where" in place of "filter", and values for "prefix" and "fuzzy".',
    );
  }
}

/**
 * Loads a bundle in a Web Worker and answers queries on it. It never throws: a failed load shows
 * in `getStatus()` and rejects every call.
 */
export function createLyraClient<T = Record<string, unknown>>(
  options: LyraClientOptions<T>,
): LyraClient<T> {
  const settings = { ...options };
  const status = createStatusStore();
  let connection: Connection | undefined;
  let disposal: LyraError | undefined;

  const open = (): Connection => (connection ??= connect(settings, status.update));

  async function batch(requests: readonly LyraRequest[]): Promise<unknown[]> {
    if (disposal) throw disposal;
    const copies = copyRequests(requests);
    return open().batch(copies);
  }

  async function ask<Request extends LyraRequest>(
    request: Request,
  ): Promise<LyraAnswer<Request, T>> {
    const [answer] = await batch([request]);
    return answer as LyraAnswer<Request, T>;
  }

  // A server that only renders a module with a client in it must not download the bundle.
  const isServer = typeof location === 'undefined' && settings.worker !== false;
  if (!(isServer && isUrl(settings.src))) open();

  return {
    query: (query) => ask({ method: 'query', query }),
    getFacetSummary: (field, options) => ask({ method: 'getFacetSummary', field, options }),
    getRangeSummary: (field, options) => ask({ method: 'getRangeSummary', field, options }),
    search: (query, options) => ask({ method: 'search', query, options }),
    describe: () => ask({ method: 'describe' }),
    batch: batch as LyraClient<T>['batch'],
    getStatus: status.get,
    subscribe(listener) {
      if (!disposal) open();
      return status.subscribe(listener);
    },
    retry() {
      if (disposal || status.get().status !== 'error') return;
      connection = connect(settings, status.update);
      status.update(LOADING);
    },
    dispose() {
      if (disposal) return;
      disposal = new LyraError('DISPOSED', 'This client is disposed. Create a new one.');
      connection?.close(disposal);
      connection = undefined;
      status.update({ status: 'error', error: disposal, manifest: null });
    },
  };
}
