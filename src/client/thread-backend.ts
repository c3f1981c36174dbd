import type { LyraClientOptions } from './options.ts';
import type { Backend } from './protocol.ts';

/** Runs the engine on this thread. It is imported on demand, to stay out of an app's main chunk. */
export async function openThreadBackend(
  { analyzers }: Pick<LyraClientOptions, 'analyzers'>,
  signal: AbortSignal,
): Promise<Backend> {
  const [{ createBundleHost }, { openAny }] = await Promise.all([
    import('./bundle-host.ts'),
    import('./open-any.ts'),
  ]);
  return createBundleHost(openAny({ analyzers }), signal);
}
