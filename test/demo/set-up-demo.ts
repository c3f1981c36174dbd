import { join } from 'node:path';
import { createServer } from 'vite';
import { beforeAll, expect } from 'vitest';
import { projectRoot } from '../../scripts/entries.ts';
import { setUpPages } from '../setup/playwright.ts';

/** Serves one page of the demo for a test file, with the bundle that `build` gives. */
export function setUpDemo(html: string, build: () => Promise<Uint8Array>) {
  const openPage = setUpPages();
  let url;
  let bundle;

  beforeAll(async () => {
    bundle = Buffer.from(await build());
    const server = await createServer({
      root: join(projectRoot, 'demo'),
      cacheDir: join(projectRoot, 'node_modules/.vite/demo-test', html),
      logLevel: 'error',
      server: { host: '127.0.0.1', port: 0, watch: null },
    });
    await server.listen();
    url = server.resolvedUrls!.local[0] + html;
    return () => server.close();
  });

  const serveBundle = (route) => route.fulfill({ body: bundle });

  async function openDemo(serve = serveBundle) {
    const opened = await openPage();
    await opened.page.context().route('**/*.lyra', serve);
    await opened.page.goto(url);
    return opened;
  }

  return { openDemo, serveBundle };
}

export async function expectCount(page, count, noun) {
  const total = page.locator('[data-lyra=result-count]');
  await expect
    .poll(() => total.textContent(), { timeout: 30_000 })
    .toMatch(new RegExp(`^${count.toLocaleString('en')} ${noun}`));
}
