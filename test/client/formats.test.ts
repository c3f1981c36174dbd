import { gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { createLyraClient } from '../../src/client/index.ts';
import { interopFile, interopJson, TICKET_FILES } from '../fixtures/interop.ts';
import { send, startServer } from './fixtures/server.ts';

const server = await startServer();
afterAll(server.close);

const { query, total, tags } = interopJson('tickets.answers.json')[2];

async function expectRecordedAnswer(src) {
  const client = createLyraClient({ src });
  const result = await client.query({ ...query, includeFacetCounts: true });
  client.dispose();
  expect([result.total, result.facets.tags]).toEqual([total, tags]);
}

test.each(TICKET_FILES)('%s loads from a URL, from bytes and gzipped', async (name) => {
  const file = interopFile(name);
  server.routes.set(`/${name}`, send(file));
  for (const src of [`${server.origin}/${name}`, file, new Blob([gzipSync(file)])]) {
    await expectRecordedAnswer(src);
  }
});

test('a JSON bundle loads as an object', async () => {
  await expectRecordedAnswer(interopJson('tickets.v3.1.json'));
});
