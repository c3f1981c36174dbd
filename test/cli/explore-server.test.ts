import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { explore } from '../../src/cli/explore/serve.ts';

const root = mkdtempSync(join(tmpdir(), 'lyra-explore-'));
const pageDirectory = join(root, 'page');
mkdirSync(pageDirectory);
writeFileSync(join(pageDirectory, 'index.html'), 'page');
writeFileSync(join(pageDirectory, 'main.js'), 'script');
writeFileSync(join(root, 'outside.txt'), 'outside');
afterAll(() => rmSync(root, { recursive: true }));

async function start(options = {}) {
  const server = await explore(Buffer.from('bundle'), { pageDirectory, ...options });
  onTestFinished(server.close);
  const port = Number(new URL(server.url).port);
  // `fetch` would tidy the path and overrule the Host.
  const ask = (path, init = {}) =>
    new Promise((resolve, reject) => {
      request({ host: '127.0.0.1', port, path, ...init }, async (response) => {
        const body = (await response.toArray()).join('');
        resolve({ status: response.statusCode, headers: response.headers, body });
      })
        .on('error', reject)
        .end();
    });
  return { ...server, port, ask };
}

test('it serves the page and the bundle on loopback, under a strict policy', async () => {
  const { url, ask } = await start();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await ask('/data.lyra')).toMatchObject({ status: 200, body: 'bundle' });
  expect((await ask('/main.js')).headers['content-type']).toMatch(/^text\/javascript/);
  const { body, headers } = await ask('/?q=a/b');
  expect(body).toBe('page');
  expect(headers['x-content-type-options']).toBe('nosniff');
  expect(headers['content-security-policy']).toMatch(/^default-src 'none'/);
  expect(headers['content-security-policy']).not.toMatch(/unsafe|blob:|\*/);
});

test('no other path is served', async () => {
  const { ask } = await start();
  for (const path of ['/../outside.txt', '/%2e%2e%2foutside.txt', '//', '/%', '/__proto__']) {
    expect(await ask(path)).toMatchObject({ status: 404, body: 'Not found.\n' });
  }
});

test('only GET and HEAD are answered', async () => {
  const { ask } = await start();
  const head = await ask('/data.lyra', { method: 'HEAD' });
  expect(head).toMatchObject({ status: 200, body: '', headers: { 'content-length': '6' } });
  for (const method of ['POST', 'PUT', 'DELETE', 'OPTIONS']) {
    expect(await ask('/', { method })).toMatchObject({
      status: 405,
      headers: { allow: 'GET, HEAD' },
    });
  }
});

test('a foreign Host is refused', async () => {
  const { ask, port } = await start();
  const statusFor = async (name) =>
    (await ask('/data.lyra', { headers: { host: `${name}:${port}` } })).status;
  expect(await statusFor('localhost')).toBe(200);
  for (const name of ['other.test', 'localhost.other.test', '127.0.0.1.test', 'notlocalhost']) {
    expect(await statusFor(name)).toBe(403);
  }
});

test('a port in use is explained, and is free again after close', async () => {
  const { port, close } = await start();
  expect((await start()).port).not.toBe(port);
  await expect(start({ port })).rejects.toMatchObject({
    name: 'LyraError',
    message: expect.stringMatching(`Port ${port} is in use.*--port`),
  });
  await close();
  expect((await start({ port })).port).toBe(port);
});

test('a bad port and a missing page are explained', async () => {
  for (const port of [-1, 1.5, 70_000, NaN]) {
    await expect(start({ port })).rejects.toThrow(`${port} is not a port`);
  }
  await expect(start({ pageDirectory: root })).rejects.toThrow(/page is missing.*npm run build/);
});
