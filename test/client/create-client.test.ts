import { gzipSync } from 'node:zlib';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { createLyraClient, LyraError } from '../../src/client/index.ts';
import { decodeSource } from '../../src/client/load/decode-source.ts';
import { unzip } from '../../src/client/load/unzip.ts';
import { serveLyra } from '../../src/client/worker/index.ts';
import { send, startServer } from './fixtures/server.ts';
import { bytes, config, items } from './fixtures/shop.ts';

const server = await startServer();
afterAll(server.close);
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

const encode = (text) => new TextEncoder().encode(text);
const failureOf = (call) =>
  call.then(
    () => expect.unreachable(),
    (error) => error,
  );

describe('on a server', () => {
  test('a URL is not fetched until the client is used', async () => {
    const fetched = vi.spyOn(globalThis, 'fetch');
    server.routes.set('/shop.lyra', send(gzipSync(bytes)));
    const src = `${server.origin}/shop.lyra`;
    const idle = [createLyraClient({ src }), createLyraClient({ src: '/shop.lyra' })];
    expect((await createLyraClient({ src }).query()).total).toBe(3000);
    expect(fetched).toHaveBeenCalledOnce();
    expect(idle.map((client) => client.getStatus().status)).toEqual(['loading', 'loading']);
  });

  test('the worker entry does nothing', () => {
    expect(serveLyra).not.toThrow();
  });
});

describe('bad input', () => {
  test.each([
    [undefined, 'INVALID_ARGUMENT', 'nothing to load'],
    [{ src: '' }, 'INVALID_ARGUMENT', 'nothing to load'],
    [{ src: 'shop.lyra' }, 'INVALID_ARGUMENT', 'absolute URL'],
    [{ src: items }, 'INVALID_ARGUMENT', 'Records go in items'],
    [{ items }, 'INVALID_ARGUMENT', 'needs a config'],
    [{ src: bytes, items, config }, 'INVALID_ARGUMENT', 'only one'],
    [{ src: new Uint8Array() }, 'INVALID_BUNDLE', 'empty'],
    [{ src: encode('id,name\n') }, 'INVALID_BUNDLE', '"id,name\\n"'],
    [{ src: encode('[{"id":1}]') }, 'INVALID_BUNDLE', 'JSON array'],
    [{ src: encode('{"manifest":') }, 'INVALID_BUNDLE', 'JSON is cut short'],
  ])('options %# show in the status and reject calls', async (options, code, message) => {
    const client = createLyraClient(options);
    const error = await failureOf(client.query());
    expect(error).toBeInstanceOf(LyraError);
    expect(error).toMatchObject({ code, message: expect.stringContaining(message) });
    expect(client.getStatus()).toMatchObject({ status: 'error', error, manifest: null });
  });

  test.each([[[{ method: 'constructor' }]], [[null]], [{}], [[{ method: 'query', query() {} }]]])(
    'the batch %j rejects, and the client lives on',
    async (requests) => {
      const client = createLyraClient({ src: bytes });
      expect((await failureOf(client.batch(requests))).code).toBe('INVALID_ARGUMENT');
      expect((await client.query()).total).toBe(3000);
    },
  );
});

test('JSON is recognised behind gzip, a byte order mark and white space', async () => {
  const bytes = await unzip(gzipSync('\ufeff\n {"manifest":{}}'));
  expect(decodeSource(bytes)).toEqual({ manifest: {} });
});

test('bytes and arguments are read when they are given', async () => {
  const src = Buffer.from(bytes);
  const query = { equal: { colour: 'red' } };
  const answer = createLyraClient({ src }).query(query);
  src.fill(0);
  query.equal.colour = 'pink';
  expect((await answer).total).toBe(1000);
});

describe('the status', () => {
  test('keeps its identity until it changes, and each change is told once', async () => {
    const client = createLyraClient({ src: bytes });
    const seen = [client.getStatus()];
    const unsubscribed = vi.fn();
    client.subscribe(() => seen.push(client.getStatus()));
    client.subscribe(unsubscribed)();
    const manifest = await client.describe();
    client.retry();
    await client.query();
    expect(seen.map(({ status }) => status)).toEqual(['loading', 'loading', 'ready']);
    expect(client.getStatus()).toBe(seen[2]);
    expect(seen[2].progress).toBe(seen[1].progress);
    expect(seen[2].manifest).toEqual(manifest);
    expect(unsubscribed).not.toHaveBeenCalled();
  });

  test('stays disposed when a load would have ended later', async () => {
    const client = createLyraClient({ items, config });
    client.dispose();
    await createLyraClient({ items, config }).describe();
    expect(client.getStatus()).toMatchObject({ status: 'error', error: { code: 'DISPOSED' } });
  });

  test('survives a listener that throws', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const client = createLyraClient({ src: bytes });
    client.subscribe(() => JSON.parse('{'));
    expect((await client.query()).total).toBe(3000);
    expect(logged).toHaveBeenCalledWith(expect.any(SyntaxError));
  });
});

describe('nothing hangs', () => {
  test('on a download that stalls', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    server.routes.set('/stalls', (_, response) => response.write('LYRA4'));
    const client = createLyraClient({ src: `${server.origin}/stalls` });
    const failure = failureOf(client.query());
    await new Promise((resolve) => client.subscribe(resolve));
    await vi.advanceTimersByTimeAsync(30_000);
    expect((await failure).message).toContain('stopped after 5 bytes (no data for 30 seconds)');
  });

  test('on a worker that never calls serveLyra', async () => {
    vi.useFakeTimers();
    const silent = Object.assign(new EventTarget(), { postMessage() {}, terminate: vi.fn() });
    vi.stubGlobal('Worker', EventTarget);
    const failure = failureOf(createLyraClient({ src: bytes, createWorker: () => silent }).query());
    await vi.advanceTimersByTimeAsync(30_000);
    expect((await failure).message).toMatch(/no answer in 30 seconds.*serveLyra/);
    expect(silent.terminate).toHaveBeenCalled();
  });
});
