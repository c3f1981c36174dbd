import { LyraError } from '../../contract/error.ts';
import { limitExceeded, LIMITS } from '../../contract/limits.ts';
import { messageOf } from '../errors.ts';
import { concatenate } from './concatenate.ts';

export function checkUnzipped(length: number): void {
  if (length <= LIMITS.unzippedBytes) return;
  throw limitExceeded('The unzipped file', LIMITS.unzippedBytes, 'bytes', 'Split the data');
}

/** The file's contents, whether it is gzipped or not. */
export async function unzip(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array<ArrayBuffer>> {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const { readable, writable } = new DecompressionStream('gzip');
  const writer = writable.getWriter();
  const parts: Uint8Array[] = [];
  let length = 0;
  const write = (part: Uint8Array): void => {
    checkUnzipped((length += part.length));
    parts.push(part);
  };
  try {
    await Promise.all([
      writer.write(bytes),
      writer.close(),
      readable.pipeTo(new WritableStream({ write })),
    ]);
  } catch (cause) {
    checkUnzipped(length);
    throw new LyraError(
      'INVALID_BUNDLE',
      `Its gzip data is cut short or damaged (${messageOf(cause)}). Retry, or build it again.`,
    );
  }
  return concatenate(parts);
}
