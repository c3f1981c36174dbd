const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Takes over the first request to end the process. The returned function gives it back. */
export function onInterrupt(handle: (signal: NodeJS.Signals) => void): () => void {
  const release = (): void => {
    for (const signal of SIGNALS) process.off(signal, listener);
  };
  const listener = (signal: NodeJS.Signals): void => {
    release();
    handle(signal);
  };
  for (const signal of SIGNALS) process.on(signal, listener);
  return release;
}
