import { answerRequest, type QueryableBundle } from '../contract/answer-request.ts';
import { LyraError } from '../contract/error.ts';
import { messageOf } from './errors.ts';
import { download } from './load/download.ts';
import { unzip } from './load/unzip.ts';
import type { Backend, BytesJob, LoadJob, Progress } from './protocol.ts';

const MAX_URL_IN_MESSAGE = 500;

type FileJob = Extract<LoadJob, { kind: 'url' | 'blob' | 'bytes' }>;

/** A job that has nothing left to fetch or unzip. */
export type ReadyJob = Exclude<LoadJob, FileJob> | BytesJob;

/** Makes the job's bundle, or gives nothing if that needs the whole engine. */
export type OpenBundle = (job: ReadyJob) => QueryableBundle<unknown> | undefined;

async function readFile(
  job: FileJob,
  onProgress: (progress: Progress) => void,
  signal?: AbortSignal,
): Promise<BytesJob> {
  let bytes: Uint8Array<ArrayBuffer>;
  if (job.kind === 'url') bytes = await download(job.url, { ...job.init, signal }, onProgress);
  else if (job.kind === 'blob') bytes = new Uint8Array(await job.blob.arrayBuffer());
  else bytes = job.bytes;
  onProgress({ loaded: bytes.length, total: bytes.length });
  return { kind: 'bytes', bytes: await unzip(bytes), url: urlOf(job) };
}

function urlOf(job: LoadJob): string | undefined {
  return 'url' in job ? job.url : undefined;
}

/** Loads one bundle and answers requests on it. */
export function createBundleHost(open: OpenBundle, signal?: AbortSignal): Backend {
  let bundle: QueryableBundle<unknown> | undefined;
  return {
    async load(job, onProgress) {
      let progress: Progress = { loaded: 0, total: null };
      try {
        const isReady = job.kind === 'items' || job.kind === 'json';
        const ready = isReady
          ? job
          : await readFile(job, (next) => onProgress((progress = next)), signal);
        bundle = open(ready);
        if (bundle) return { manifest: bundle.describe(), progress };
        return { manifest: null, progress, handedBack: ready as BytesJob };
      } catch (cause) {
        if (job.kind === 'items') throw cause;
        const where = urlOf(job)?.slice(0, MAX_URL_IN_MESSAGE) ?? 'src';
        const code = cause instanceof LyraError ? cause.code : 'INVALID_BUNDLE';
        throw new LyraError(code, `Cannot load ${where}: ${messageOf(cause)}.`, { cause });
      }
    },
    batch: async (requests) => Array.from(requests, (request) => answerRequest(bundle!, request)),
  };
}
