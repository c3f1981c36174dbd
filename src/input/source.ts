import { quote } from '../contract/nearest-name.ts';
import { inflate, type Chunk } from './inflate.ts';
import { badArgument, reasonOf } from './problems.ts';

/** A path or `file:` URL (in Node), or a file's content. */
export type RecordSource = string | URL | Blob | ArrayBuffer | Uint8Array;

/** Reads a file from its start, as often as it is called. */
export type Bytes = () => AsyncIterable<Chunk>;

const CHUNK_BYTES = 1 << 18;

/** The source's bytes, unpacked if they are gzipped. */
export async function openSource(source: RecordSource, maxBytes: number): Promise<Bytes> {
  const bytes = await openRaw(source);
  const [first, second] = await headOf(bytes);
  return first === 0x1f && second === 0x8b ? () => inflate(bytes(), 'gzip', maxBytes) : bytes;
}

async function openRaw(source: RecordSource): Promise<Bytes> {
  if (typeof source === 'string' || source instanceof URL) return openFile(source);
  if (source instanceof Blob) return bytesOf(source);
  if (source instanceof ArrayBuffer || ArrayBuffer.isView(source)) {
    return bytesOf(new Blob([source as BlobPart]));
  }
  throw badArgument('readRecords needs a path, a file URL, bytes or a Blob.');
}

export function bytesOf(blob: Blob): Bytes {
  return async function* () {
    for (let start = 0; start < blob.size; start += CHUNK_BYTES) {
      yield new Uint8Array(await blob.slice(start, start + CHUNK_BYTES).arrayBuffer());
    }
  };
}

async function openFile(source: string | URL): Promise<Bytes> {
  // Not an import, which a bundler would try to resolve for the browser.
  const fs = globalThis.process?.getBuiltinModule?.('node:fs');
  const name = String(source);
  if (!fs || /^https?:\/\//.test(name)) {
    throw badArgument(`${quote(name)} is not a local file. Fetch it, and read its Blob or bytes.`);
  }
  try {
    const path = name.startsWith('file://') ? new URL(name) : source;
    await fs.promises.access(path, fs.constants.R_OK);
    if ((await fs.promises.stat(path)).isFile()) {
      return () => fs.createReadStream(path, { highWaterMark: CHUNK_BYTES });
    }
    // A pipe can be read only once.
    return bytesOf(new Blob([(await fs.promises.readFile(path)) as BlobPart]));
  } catch (error) {
    const { code } = error as { code?: string };
    const reason =
      code === 'ENOENT'
        ? 'there is no such file'
        : code === 'EISDIR'
          ? 'it is a folder'
          : reasonOf(error);
    throw badArgument(`Cannot read ${JSON.stringify(name)}: ${reason}.`);
  }
}

export async function headOf(bytes: Bytes): Promise<Chunk> {
  for await (const chunk of bytes()) return chunk.subarray(0, 4096);
  return new Uint8Array();
}

export async function allOf(bytes: Bytes): Promise<ArrayBuffer> {
  const chunks: Chunk[] = [];
  for await (const chunk of bytes()) chunks.push(chunk);
  return new Blob(chunks).arrayBuffer();
}
