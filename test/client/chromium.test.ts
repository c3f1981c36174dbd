import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { send, startServer } from './fixtures/server.ts';
import { bundle, bytes, config, items } from './fixtures/shop.ts';
import { HTML, prepareSite, SCRIPT } from './fixtures/site.ts';

const { open, pageChunks } = await prepareSite();
const gzipped = gzipSync(bytes);
const half = (body) => body.subarray(0, body.length >> 1);

/** Loads in the page, and tells what a call and the status showed. */
function load(page, options, workerUrl) {
  return page.evaluate(
    async ([options, workerUrl]) => {
      const createWorker = workerUrl && (() => new Worker(workerUrl, { type: 'module' }));
      const client = (window.client = createLyraClient({ ...options, createWorker }));
      const reports = [];
      client.subscribe(() => reports.push(client.getStatus().progress));
      const call = client.query(red);
      const failure = await failureOf(call);
      const { status, error } = client.getStatus();
      if (error) return { status, failure, later: await failureOf(client.describe()) };
      return { status, total: (await call).total, reports };
    },
    [options, workerUrl],
  );
}

function expectFailure(result, code, ...parts) {
  expect(result).toMatchObject({ status: 'error', failure: { isLyraError: true, code } });
  expect(result.later).toEqual(result.failure);
  for (const part of parts) expect(result.failure.message).toContain(part);
}

describe('loading', () => {
  test('calls made before the worker is ready wait, then answer as the engine does', async () => {
    const { page } = await open();
    const answers = await page.evaluate(() => {
      const client = createLyraClient({ src: '/shop.lyra' });
      const filter = { equal: { colour: 'red' } };
      return Promise.all([
        client.getStatus().status,
        client.query({ ...filter, limit: 2 }),
        client.getFacetSummary('colour', filter),
        client.getRangeSummary('price', filter),
        client.batch([{ method: 'describe' }, { method: 'query', query: { limit: 1 } }]),
      ]);
    });
    const filter = { equal: { colour: 'red' } };
    expect(answers).toEqual([
      'loading',
      bundle.query({ ...filter, limit: 2 }),
      bundle.getFacetSummary('colour', filter),
      bundle.getRangeSummary('price', filter),
      [bundle.describe(), bundle.query({ limit: 1 })],
    ]);
    expect(page.workers().map((worker) => worker.url().slice(0, 5))).toEqual(['blob:']);
  });

  test("the page's main chunk holds no engine and no worker", () => {
    const main = pageChunks.find((chunk) => chunk.isEntry);
    expect(main.imports).toEqual([]);
    expect(main.moduleIds.join()).toContain('create-client');
    expect(main.moduleIds.filter((id) => /src\/engine|worker\/main/.test(id))).toEqual([]);
  });

  test.each([
    ['plain', bytes, {}],
    ['gzip with no Content-Encoding', gzipped, {}],
    ['gzip with Content-Encoding', gzipped, { 'content-encoding': 'gzip' }],
    ['a gzip file, encoded again', gzipSync(gzipped), { 'content-encoding': 'gzip' }],
  ])(
    '%s loads from either origin, and progress never passes the total',
    async (_, body, headers) => {
      const route = send(body, { ...headers, 'access-control-allow-origin': '*' });
      const { page } = await open({ routes: { '/data': route } });
      const other = await startServer();
      onTestFinished(other.close);
      other.routes.set('/data', route);
      for (const src of ['/data', `${other.origin}/data`]) {
        const { total, reports } = await load(page, { src });
        expect(total).toBe(1000);
        expect(reports.filter((p) => p.total !== null && p.loaded > p.total)).toEqual([]);
        expect(reports.at(-1).loaded).toBe(reports.at(-1).total);
      }
    },
  );

  test('progress shows while the download runs', async () => {
    let finish;
    const slow = (_, response) => {
      response.writeHead(200, { 'content-length': bytes.length }).write(half(bytes));
      finish = () => response.end(bytes.subarray(half(bytes).length));
    };
    const { page } = await open({ routes: { '/slow': slow } });
    const loading = load(page, { src: '/slow' });
    await page.waitForFunction(() => window.client?.getStatus().progress.loaded > 0);
    const { status, progress } = await page.evaluate(() => client.getStatus());
    expect([status, progress.total]).toEqual(['loading', bytes.length]);
    expect(progress.loaded).toBeLessThan(bytes.length);
    finish();
    expect((await loading).total).toBe(1000);
  });

  test('a relative src is resolved against the page', async () => {
    const { page } = await open({ path: '/a/b/', routes: { '/a/b/data.lyra': send(bytes) } });
    expect((await load(page, { src: 'data.lyra' })).total).toBe(1000);
    expect((await load(page, { src: 'data.lyra' }, '/worker.js')).total).toBe(1000);
  });

  test('takes a URL with headers, bytes that stay usable, a Blob, and items', async () => {
    const guarded = (request, response) =>
      (request.headers['x-team'] === 'a' ? send(bytes) : send('', {}, 401))(request, response);
    const { page } = await open({ routes: { '/guarded': guarded } });
    const result = await page.evaluate(
      async (records) => {
        const buffer = await (await fetch('/shop.lyra')).arrayBuffer();
        const padded = new Uint8Array(buffer.byteLength + 5);
        padded.set(new Uint8Array(buffer), 3);
        const sources = [
          {
            src: new URL('/guarded', location.href),
            fetchOptions: { headers: new Headers({ 'x-team': 'a' }) },
          },
          { src: buffer },
          { src: padded.subarray(3, -2) },
          { src: new Blob([buffer]) },
          records,
        ];
        const answers = await Promise.all(sources.map((s) => createLyraClient(s).query(red)));
        return [answers.map((answer) => answer.total), buffer.byteLength, padded.length];
      },
      { items, config },
    );
    expect(result).toEqual([[1000, 1000, 1000, 1000, 1000], bytes.length, bytes.length + 5]);
  });

  test('worker: false starts no worker', async () => {
    const { page } = await open();
    expect((await load(page, { src: '/shop.lyra', worker: false })).total).toBe(1000);
    expect(page.workers()).toEqual([]);
  });
});

describe('a failed load', () => {
  const cut = (headers) => (_, response) =>
    response.writeHead(200, headers).write(half(bytes), () => response.socket.end());
  const twoMembers = Buffer.concat([gzipSync(bytes.subarray(0, 99)), gzipSync(bytes.subarray(99))]);
  const encoded = { 'content-encoding': 'gzip' };

  test.each([
    ['404', send('', {}, 404), 'FETCH_FAILED', '404 Not Found'],
    ['index.html', send(HTML), 'INVALID_BUNDLE', '<!doctype html>'],
    ['a cut download', cut({ 'content-length': bytes.length }), 'FETCH_FAILED', 'stopped'],
    ['a cut chunked download', cut({}), 'FETCH_FAILED', 'stopped'],
    ['half a bundle', send(half(bytes)), 'INVALID_BUNDLE', 'Cannot load'],
    ['half a gzip file', send(half(gzipped)), 'INVALID_BUNDLE', 'gzip'],
    ['two gzip members', send(twoMembers), 'INVALID_BUNDLE', 'in one piece'],
    ['half an encoded file', send(half(gzipped), encoded), 'INVALID_BUNDLE', 'cut short'],
  ])('%s names the URL and the cause, and retry works', async (_, route, code, cause) => {
    const { page, server } = await open({ routes: { '/data': route } });
    expectFailure(await load(page, { src: '/data' }), code, `${server.origin}/data`, cause);
    await expect.poll(() => page.workers(), { timeout: 10_000 }).toEqual([]);

    server.routes.set('/data', send(bytes));
    const retried = await page.evaluate(async () => {
      client.retry();
      return [client.getStatus().status, (await client.query(red)).total, client.getStatus().error];
    });
    expect(retried).toEqual(['loading', 1000, null]);
  });

  test("the engine's error keeps its class and code", async () => {
    const { page } = await open();
    const result = await load(page, { items, config: { datasetId: 'shop', fields: {} } });
    expectFailure(result, 'INVALID_CONFIG');
  });

  test('a function is refused, in a query and in items', async () => {
    const { page } = await open();
    const [inQuery, inItems, after] = await page.evaluate(async (config) => {
      const client = createLyraClient({ src: '/shop.lyra' });
      return [
        await failureOf(client.query({ equal: { colour: () => 'red' } })),
        await failureOf(createLyraClient({ items: [{ colour() {} }], config }).describe()),
        (await client.query(red)).total,
      ];
    }, config);
    const refusal = { code: 'INVALID_ARGUMENT', message: expect.stringContaining('no functions') };
    expect([inQuery, inItems, after]).toMatchObject([refusal, refusal, 1000]);
  });
});

describe('the worker', () => {
  const src = '/shop.lyra';

  test('a missing script rejects every call and gives the fix', async () => {
    const { page } = await open();
    const result = await load(page, { src }, '/missing.js');
    expectFailure(result, 'WORKER_FAILED', 'missing', 'lyra-react/worker.js');
  });

  test('a missing chunk of the built-in worker rejects every call', async () => {
    const { page, server } = await open();
    for (const chunk of pageChunks) server.routes.delete(`/${chunk.fileName}`);
    expectFailure(await load(page, { src }), 'WORKER_FAILED', 'did not load', 'reload');
  });

  test('a strict CSP blocks the built-in worker, and the fix in the message works', async () => {
    const { page } = await open({ headers: { 'content-security-policy': "default-src 'self'" } });
    expectFailure(await load(page, { src }), 'WORKER_FAILED', 'worker-src blob:', 'createWorker');
    expect((await load(page, { src }, '/worker.js')).total).toBe(1000);
  });

  test('may call serveLyra late', async () => {
    const late = send('setTimeout(() => import("/worker.js"), 100)', SCRIPT);
    const { page } = await open({ routes: { '/late.js': late } });
    expect((await load(page, { src }, '/late.js')).total).toBe(1000);
  });

  test('of another release is refused', async () => {
    const old = send('postMessage({ lyraProtocol: 0 })', SCRIPT);
    const { page } = await open({ routes: { '/old.js': old } });
    expectFailure(await load(page, { src }, '/old.js'), 'WORKER_FAILED', 'another release');
  });

  test('a crash during a call rejects it, and retry starts a new worker', async () => {
    const { page } = await open();
    await load(page, { src });
    await page.workers()[0].evaluate(() => {
      self.postMessage = () => setTimeout(() => reportError(new Error('out of luck')));
    });
    const [failure, status, total] = await page.evaluate(async () => {
      const failure = await failureOf(client.query(red));
      const { status } = client.getStatus();
      client.retry();
      return [failure, status, (await client.query(red)).total];
    });
    expect([failure.code, status, total]).toEqual(['WORKER_FAILED', 'error', 1000]);
    expect(failure.message).toContain('out of luck');
  });

  test('dispose rejects calls at any stage, and leaves no worker', async () => {
    const { page } = await open({ routes: { '/never': (_, response) => response.write('LYRA4') } });
    const codes = await page.evaluate(async (src) => {
      async function disposeAfter(options, wait) {
        const client = createLyraClient(options);
        if (wait) await wait(client);
        const call = failureOf(client.query(red));
        await Promise.resolve();
        client.dispose();
        client.retry();
        return [(await call).code, (await failureOf(client.describe())).code];
      }
      return Promise.all([
        disposeAfter({ src }),
        disposeAfter({ src, createWorker: () => new Worker('/worker.js', { type: 'module' }) }),
        disposeAfter({ src: '/never' }, (client) => new Promise((done) => client.subscribe(done))),
        disposeAfter({ src }, (client) => client.describe()),
      ]);
    }, src);
    expect(codes.flat()).toEqual(Array(8).fill('DISPOSED'));
    await expect.poll(() => page.workers(), { timeout: 10_000 }).toEqual([]);
  });
});
