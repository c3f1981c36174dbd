import { LyraError } from '../../contract/error.ts';
import { limitExceeded, LIMITS } from '../../contract/limits.ts';
import { messageOf } from '../errors.ts';
import { concatenate } from './concatenate.ts';

export function checkUnzipped(length: number): void {
  if (length <= LIMITS.unzippedBytes) return;
  throw limitExceeded('The unzipped file', LIMITS.unzippedBytes, 'bytes', 'Split the data');
}

// A browser unzips all of one write before it gives out a byte, however many they become.
const BYTES_PER_WRITE = 65_536;

async function feed(stream: WritableStream<BufferSource>, bytes: Uint8Array<ArrayBuffer>) {
  const writer = stream.getWriter();
  for (let start = 0; start < bytes.length; start += BYTES_PER_WRITE) {
    await writer.write(bytes.subarray(start, start + BYTES_PER_WRITE));
  }
  await writer.close();
}

/** The file's contents, whether it is gzipped or not. */
export async function unzip(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array<ArrayBuffer>> {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const { readable, writable } = new DecompressionStream('gzip');
  const parts: Uint8Array[] = [];
  let length = 0;
  const write = (part: Uint8Array): void => {
    checkUnzipped((length += part.length));
    parts.push(part);
  };
  try {
    await Promise.all([feed(writable, bytes), readable.pipeTo(new WritableStream({ write }))]);
  } catch (cause) {
    checkUnzipped(length);
    throw new LyraError(
      'INVALID_BUNDLE',
      `Its gzip data is cut short or damaged (${messageOf(cause)}). Retry, or gzip it again ` +
        'in one piece: a browser takes nothing after the first gzip member.',
    );
  }
  return concatenate(parts);
}
