import { answerRequest, type QueryableBundle } from '../contract/answer-request.ts';
import type { LoadOptions } from '../contract/config.ts';
import { LyraError } from '../contract/error.ts';
import { buildReadable, loadReadable } from '../engine/open-bundle.ts';
import { messageOf } from './errors.ts';
import { decodeSource } from './load/decode-source.ts';
import { download } from './load/download.ts';
import type { Backend, LoadJob, Progress } from './protocol.ts';

const MAX_URL_IN_MESSAGE = 500;

type SourceJob = Exclude<LoadJob, { kind: 'items' }>;
type HostOptions = Pick<LoadOptions, 'analyzers'>;
type OnProgress = (progress: Progress) => void;

async function readSource(
  job: SourceJob,
  onProgress: OnProgress,
  signal?: AbortSignal,
): Promise<object> {
  if (job.kind === 'json') return job.json;
  let bytes: Uint8Array<ArrayBuffer>;
  if (job.kind === 'url') bytes = await download(job.url, { ...job.init, signal }, onProgress);
  else if (job.kind === 'blob') bytes = new Uint8Array(await job.blob.arrayBuffer());
  else bytes = job.bytes;
  onProgress({ loaded: bytes.length, total: bytes.length });
  return decodeSource(bytes);
}

async function openBundle(
  job: LoadJob,
  onProgress: OnProgress,
  options: HostOptions,
  signal?: AbortSignal,
): Promise<QueryableBundle<unknown>> {
  if (job.kind === 'items') return buildReadable(job.items, job.config, options);
  try {
    return loadReadable(await readSource(job, onProgress, signal), options);
  } catch (cause) {
    const where = job.kind === 'url' ? job.url.slice(0, MAX_URL_IN_MESSAGE) : 'src';
    const code = cause instanceof LyraError ? cause.code : 'INVALID_BUNDLE';
    throw new LyraError(code, `Cannot load ${where}: ${messageOf(cause)}.`, { cause });
  }
}

/** Loads one bundle and answers requests on it. The client's only use of the engine is here. */
export function createBundleHost(options: HostOptions, signal?: AbortSignal): Backend {
  let bundle: QueryableBundle<unknown>;
  return {
    async load(job, onProgress) {
      let progress: Progress = { loaded: 0, total: null };
      bundle = await openBundle(job, (next) => onProgress((progress = next)), options, signal);
      return { manifest: bundle.describe(), progress };
    },
    batch: async (requests) => Array.from(requests, (request) => answerRequest(bundle, request)),
  };
}
