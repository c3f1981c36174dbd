import { LyraError } from '../../contract/error.ts';
import { messageOf } from '../errors.ts';
import type { Progress } from '../protocol.ts';
import { concatenate } from './concatenate.ts';
import { checkUnzipped } from './unzip.ts';

// A server may build the bundle before it answers, so the first wait is the longer one.
const RESPONSE_TIMEOUT_SECONDS = 120;
const STALL_TIMEOUT_SECONDS = 30;
const PROGRESS_INTERVAL_MS = 50;

function withTimeout<Value>(promise: Promise<Value>, seconds: number): Promise<Value> {
  let timer: ReturnType<typeof setTimeout>;
  const timeout = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`no data for ${seconds} seconds`)), seconds * 1000);
  });
  return Promise.race([promise, timeout]).finally(() => clearTimeout(timer));
}

async function request(url: string, init: RequestInit): Promise<Response> {
  let response: Response;
  try {
    response = await withTimeout(fetch(url, init), RESPONSE_TIMEOUT_SECONDS);
  } catch (cause) {
    throw new LyraError(
      'FETCH_FAILED',
      `The request failed (${messageOf(cause)}). Check the connection, the server's CORS headers ` +
        'and connect-src in the Content Security Policy.',
    );
  }
  if (response.ok) return response;
  const answer = `${response.status} ${response.statusText}`.trim();
  const isRefusal = response.status === 401 || response.status === 403;
  const fix = isRefusal
    ? 'Pass credentials in fetchOptions'
    : 'Check that the file is served there';
  throw new LyraError('FETCH_FAILED', `The server answered ${answer}. ${fix}.`);
}

function expectedLength({ headers }: Response): number | null {
  // With an encoding, the header counts bytes on the wire, and the stream gives decoded ones.
  if ((headers.get('content-encoding') ?? 'identity') !== 'identity') return null;
  return Number(headers.get('content-length')) || null;
}

/** Fetches a whole file. In its reports, `loaded` never passes `total`. */
export async function download(
  url: string,
  init: RequestInit,
  onProgress: (progress: Progress) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const response = await request(url, init);
  // Polyfills of fetch have no streams.
  if (!response.body) return new Uint8Array(await response.arrayBuffer());

  const reader = response.body.getReader();
  const chunks: Uint8Array[] = [];
  let total = expectedLength(response);
  let loaded = 0;
  let reportedAt = -Infinity;
  try {
    for (;;) {
      const { done, value } = await withTimeout(reader.read(), STALL_TIMEOUT_SECONDS);
      if (done) break;
      chunks.push(value);
      loaded += value.length;
      // With a Content-Encoding, it is the browser that unzips.
      checkUnzipped(loaded);
      // Another origin shows its Content-Length but hides its Content-Encoding.
      if (total !== null && loaded > total) total = null;
      if (performance.now() - reportedAt < PROGRESS_INTERVAL_MS) continue;
      reportedAt = performance.now();
      onProgress({ loaded, total });
    }
  } catch (cause) {
    reader.cancel().catch(() => {});
    checkUnzipped(loaded);
    throw new LyraError(
      'FETCH_FAILED',
      `The download stopped after ${loaded}${total ? ` of ${total}` : ''} bytes ` +
        `(${messageOf(cause)}). Check the connection and retry.`,
    );
  }
  return concatenate(chunks);
}
