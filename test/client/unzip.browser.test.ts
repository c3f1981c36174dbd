import { expect, onTestFinished, test, vi } from 'vitest';
import { unzip } from '../../src/client/load/unzip.ts';

test('a gzip file is unzipped a piece at a time, so that the limit can stop it early', async () => {
  const contents = new Uint8Array(400_000);
  for (let start = 0; start < contents.length; start += 50_000) {
    crypto.getRandomValues(contents.subarray(start, start + 50_000));
  }
  const zipping = new Blob([contents]).stream().pipeThrough(new CompressionStream('gzip'));
  const file = new Uint8Array(await new Response(zipping).arrayBuffer());
  const write = vi.spyOn(WritableStreamDefaultWriter.prototype, 'write');
  onTestFinished(() => write.mockRestore());

  expect((await unzip(file)).join()).toBe(contents.join());
  const sizes = write.mock.calls.map(([piece]) => piece.length);
  expect(Math.max(...sizes)).toBe(65_536);
});
