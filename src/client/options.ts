import type { Analyzer } from '../contract/analyzer.ts';
import type { AnyBundleConfig } from '../contract/config.ts';

interface ParsedBundle {
  /** What tells a JSON bundle from other objects. The rest is checked as it loads. */
  manifest: object;
}

/**
 * A bundle, or where to get it: a URL, its bytes, or a parsed JSON bundle. The format and gzip are
 * recognised by the first bytes.
 */
export type LyraSource = string | URL | Uint8Array | ArrayBuffer | Blob | ParsedBundle;

/** Options of `createLyraClient`. Give either `src`, or `items` with `config`. */
export interface LyraClientOptions<T = Record<string, unknown>> {
  /** The bundle. A relative URL is resolved against the page. Bytes are copied, and stay usable. */
  src?: LyraSource;
  /** Records to build a bundle from, in the worker. */
  items?: readonly T[];
  /** How to index `items`. A worker takes no functions: no callbacks, and an analyzer by its name. */
  config?: AnyBundleConfig<T>;
  /** Passed to `fetch` when `src` is a URL. */
  fetchOptions?: Pick<RequestInit, 'headers' | 'credentials' | 'cache' | 'mode'>;
  /**
   * Starts a new worker from `lyra-react/worker.js`, or from a file that calls `serveLyra`.
   * @default the built-in worker, from a `blob:` URL
   */
  createWorker?: () => Worker;
  /**
   * `false` runs the engine on the calling thread, as happens anyway where there is no `Worker`.
   * @default true
   */
  worker?: boolean;
  /**
   * The custom analyzers for an engine on the calling thread, as in a unit test. Code cannot be sent
   * to a worker, which gets its own from `serveLyra`.
   */
  analyzers?: readonly Analyzer[];
}
