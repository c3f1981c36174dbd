import type { Backend } from './protocol.ts';

/** Runs the engine on this thread. It is imported on demand, to stay out of an app's main chunk. */
export async function openThreadBackend(signal: AbortSignal): Promise<Backend> {
  const { createBundleHost } = await import('./bundle-host.ts');
  return createBundleHost({}, signal);
}
