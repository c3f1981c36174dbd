import { useEffect } from 'react';
import { createLyraClient } from '../../client/create-client.ts';
import { isUrl } from '../../client/load-job.ts';
import type { LyraClientOptions } from '../../client/options.ts';
import type { LyraClient } from '../../client/types.ts';
import { identityOf, valueKey } from '../../state/by-value.ts';
import type { Connection } from './connection.ts';
import { useByValue } from './use-by-value.ts';

function byIdentity(value: unknown): unknown {
  return typeof value === 'object' && value !== null ? identityOf(value) : value;
}

/** Differs only when the options name another bundle: inline objects and functions do not count. */
function sourceKey<Item>(options: LyraClientOptions<Item>): string {
  const { src, items, config, fetchOptions, worker, analyzers } = options;
  const headers = fetchOptions?.headers;
  return valueKey([
    isUrl(src) ? String(src) : byIdentity(src),
    byIdentity(items),
    Object.fromEntries(Object.entries(config ?? {}).filter(([, v]) => typeof v !== 'function')),
    { ...fetchOptions, headers: headers && Symbol.iterator in headers ? [...headers] : headers },
    worker ?? true,
    analyzers?.map(({ name }) => name),
  ]);
}

/** Keeps the connection on the given client, or else on one made from the options. */
export function useClient<Item>(
  connection: Connection,
  given: LyraClient<Item> | undefined,
  options: LyraClientOptions<Item>,
): void {
  const source = useByValue(options, given ? '' : sourceKey(options));
  // Not layout effects: those also end when a Suspense boundary above hides the provider.
  useEffect(() => {
    connection.open((given ?? createLyraClient(source)) as LyraClient, !given);
  }, [connection, given, source]);
  useEffect(() => () => connection.close(), [connection]);
}
