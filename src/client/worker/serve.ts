import type { Analyzer } from '../../contract/analyzer.ts';
import { openAny } from '../open-any.ts';
import { exposeHost } from './expose-host.ts';

/** Options of `serveLyra`. */
export interface ServeLyraOptions {
  /** The custom analyzers that a bundle, or a config's `search.analyzer`, may name. */
  analyzers?: readonly Analyzer[];
}

/**
 * Makes this worker serve the client that started it with `createWorker`. Call it once in your own
 * worker file. Outside a worker it does nothing.
 */
export function serveLyra(options: ServeLyraOptions = {}): void {
  if ('WorkerGlobalScope' in globalThis) exposeHost(openAny(options));
}
