import { expect, it } from 'vitest';
import { readRecords } from '../../src/input/index.ts';

it('reads a gzipped Blob in a browser', async () => {
  const packed = new Blob(['name;n\n"a;b";1,5\n'])
    .stream()
    .pipeThrough(new CompressionStream('gzip'));
  expect(await readRecords(await new Response(packed).blob())).toEqual([{ name: 'a;b', n: 1.5 }]);
});

it('asks for bytes in place of a path', async () => {
  await expect(readRecords('data.csv')).rejects.toThrow('Blob or bytes');
});
