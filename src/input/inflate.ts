import { LyraError } from '../contract/error.ts';
import { badData, tooLarge } from './problems.ts';

export type Chunk = Uint8Array<ArrayBuffer>;

/** Unzips a stream, and stops as soon as it passes `maxBytes`. */
export async function* inflate(
  chunks: AsyncIterable<Chunk>,
  format: CompressionFormat,
  maxBytes: number,
  refusal: (maxBytes: number) => LyraError = tooLarge,
): AsyncGenerator<Chunk> {
  const input = chunks[Symbol.asyncIterator]();
  const reader = new ReadableStream<BufferSource>({
    async pull(controller) {
      const next = await input.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
    async cancel() {
      await input.return?.();
    },
  })
    .pipeThrough(new DecompressionStream(format))
    .getReader();
  let size = 0;
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      size += next.value.length;
      if (size > maxBytes) throw refusal(maxBytes);
      yield next.value;
    }
  } catch (error) {
    if (error instanceof LyraError) throw error;
    throw badData('The compressed file is damaged or cut short. Save or download it again.');
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}
