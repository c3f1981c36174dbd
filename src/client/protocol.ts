import type { AnyBundleConfig } from '../contract/config.ts';
import type { LyraErrorCode } from '../contract/error.ts';
import type { LyraManifest } from '../contract/manifest.ts';
import type { LyraRequest } from '../contract/request.ts';
import type { LyraClientStatus } from './types.ts';

/** Raise it when a message changes: an app may serve a copy of `worker.js` from an older release. */
export const PROTOCOL_VERSION = 3;

/** Asks the worker for its greeting, in case it greeted before the client listened. */
export const PING = 'lyra:ping';

/** What a worker posts once it listens. Anything sent to it earlier may be lost. */
export interface Greeting {
  lyraProtocol: number;
}

export type Progress = LyraClientStatus['progress'];

/** What a worker posts while it downloads. It is always ahead of the load's outcome. */
export interface ProgressReport {
  lyraProgress: Progress;
}

export interface BytesJob {
  kind: 'bytes';
  bytes: Uint8Array<ArrayBuffer>;
  /** Where they came from, for messages. */
  url?: string;
}

/** What to load, in a form that can be posted to a worker. */
export type LoadJob =
  | { kind: 'url'; url: string; init: RequestInit }
  | BytesJob
  | { kind: 'blob'; blob: Blob }
  | { kind: 'json'; json: object }
  | { kind: 'items'; items: readonly object[]; config: AnyBundleConfig };

export interface Loaded {
  manifest: LyraManifest | null;
  progress: Progress;
  /** In place of a manifest: the file, where it needs the whole engine and this worker is the small one. */
  handedBack?: BytesJob;
}

/** A bundle's host, in a worker or on this thread. */
export interface Backend {
  load(job: LoadJob, onProgress: (progress: Progress) => void): Promise<Loaded>;
  batch(requests: readonly LyraRequest[]): Promise<unknown[]>;
}

/**
 * Errors travel as values. Comlink drops a thrown error's code, and its transfer handlers are
 * shared with the app's own use of it.
 */
export type Outcome<Value> = { value: Value } | { code: LyraErrorCode; message: string };

/** What the worker exposes. */
export interface WorkerApi {
  load(job: LoadJob): Promise<Outcome<Loaded>>;
  batch(requests: readonly LyraRequest[]): Promise<Outcome<unknown[]>>;
}
