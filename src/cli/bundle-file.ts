import { open, readFile, stat } from 'node:fs/promises';
import { constants, gunzipSync } from 'node:zlib';
import { LyraError } from '../contract/error.ts';
import { limitExceeded, LIMITS } from '../contract/limits.ts';
import { hasMagic } from '../engine/format/container.ts';
import { messageOf, quotePath } from './errors.ts';
import { requireReadable } from './input-file.ts';

const SNIFFED_BYTES = 4096;

export interface BundleFile<Opened> {
  opened: Opened;
  /** Without gzip. */
  bytes: Uint8Array<ArrayBuffer>;
  fileBytes: number;
  isGzipped: boolean;
}

/** Reads a bundle of any format, gzipped or not, and names the file in whatever goes wrong. */
export async function readBundleFile<Opened>(
  path: string,
  load: (bytes: Uint8Array) => Opened,
): Promise<BundleFile<Opened>> {
  await requireReadable(path);
  const file = await readFile(path);
  const isGzipped = startsAsGzip(file);
  try {
    const bytes = new Uint8Array(isGzipped ? gunzip(file) : file);
    if (!hasMagic(bytes) && !/^\s*\{[^]*"(manifest|facetIndex|items)"/.test(startOf(bytes))) {
      throw new Error('It is not a bundle. Make one from a data file with "lyra build".');
    }
    return { opened: load(bytes), bytes, fileBytes: file.length, isGzipped };
  } catch (error) {
    const needsAnalyzer = error instanceof LyraError && error.code === 'MISSING_ANALYZER';
    const advice = needsAnalyzer ? '\n"lyra query" takes it from the --config of the build.' : '';
    throw new Error(`Cannot open ${quotePath(path)}. ${messageOf(error)}${advice}`);
  }
}

/** Tells a bundle from a data file by its first bytes, whatever its name. */
export async function isBundleFile(path: string): Promise<boolean> {
  await requireReadable(path);
  // A look into a pipe would take the bytes from its reader.
  if (!(await stat(path)).isFile()) return false;
  const file = await open(path);
  const { buffer, bytesRead } = await file
    .read(Buffer.alloc(SNIFFED_BYTES), 0, SNIFFED_BYTES, 0)
    .finally(() => file.close());
  let start: Uint8Array = buffer.subarray(0, bytesRead);
  try {
    if (startsAsGzip(start)) start = gunzipSync(start, { finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    return false;
  }
  return (
    hasMagic(start) ||
    /^\s*\{\s*("manifest"\s*:\s*\{[^]*"datasetId"|"facetIndex"\s*:\s*\{)/.test(startOf(start))
  );
}

function startOf(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes.subarray(0, SNIFFED_BYTES));
}

function startsAsGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

function gunzip(bytes: Uint8Array): Uint8Array {
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.unzippedBytes });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') {
      throw limitExceeded('The unzipped file', LIMITS.unzippedBytes, 'bytes', 'Split the data');
    }
    throw new Error(`Its gzip data is cut short or damaged (${messageOf(error)}). Build it again.`);
  }
}
