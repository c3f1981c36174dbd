import { gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { createLyraClient } from '../../src/client/index.ts';
import { send, startServer } from './fixtures/server.ts';
import { bytes, config, items } from './fixtures/shop.ts';

const server = await startServer();
server.routes.set('/shop.lyra', send(bytes));
afterAll(server.close);

test.each([
  ['items', { items, config }],
  ['bytes', { src: bytes }],
  ['an ArrayBuffer', { src: bytes.slice().buffer }],
  ['a gzipped Blob', { src: new Blob([gzipSync(bytes)]) }],
  ['a URL', { src: new URL('/shop.lyra', server.origin) }],
  ['an unusable createWorker', { src: bytes, createWorker: () => new Worker('worker.js') }],
])("an app's unit test needs no mock for %s", async (_, options) => {
  const { total } = await createLyraClient(options).query({ equal: { colour: 'red' } });
  expect(total).toBe(1000);
});
