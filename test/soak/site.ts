import { join } from 'node:path';
import { build } from 'vite';
import { afterAll } from 'vitest';
import { createBundle } from '../../src/engine/index.ts';
import { send, startServer } from '../client/fixtures/server.ts';
import { setUpPages } from '../setup/playwright.ts';
import { config, EDITIONS } from './page/catalog.ts';

export const ROUNDS = Number(process.env.LYRA_ROUNDS ?? 1);
export const SEED = Number(process.env.LYRA_SEED ?? 1);

const HTML = `<!doctype html>
<link rel="icon" href="data:," />
<style>
  body { margin: 0; font: 11px sans-serif; user-select: none }
  main { display: grid; grid-template-columns: repeat(5, 250px); grid-auto-rows: 170px }
  section { overflow: clip; contain: strict }
  fieldset, ul { margin: 0; padding: 0; border: 0 }
  input, button { margin: 0; padding: 0 2px; font: inherit }
</style>
<div id="root"></div>
<script type="module" src="/page.js"></script>`;

/** Builds the page as an app's production build would, and gives a way to open it in Chromium. */
export async function prepareSite(flags?: string[]) {
  const openPage = setUpPages(flags);
  const server = await startServer();
  afterAll(server.close);
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { development: false } },
    build: {
      write: false,
      rolldownOptions: {
        input: join(import.meta.dirname, 'page/main.ts'),
        output: { entryFileNames: 'page.js' },
      },
    },
  });
  for (const { fileName, code, source } of output) {
    server.routes.set(`/${fileName}`, send(code ?? source, { 'content-type': 'text/javascript' }));
  }
  for (const [edition, records] of EDITIONS.entries()) {
    const bundle = await createBundle(records, config);
    server.routes.set(`/${edition}.lyra`, send(bundle.serialize('binary')));
  }
  server.routes.set('/', send(HTML, { 'content-type': 'text/html' }));

  return async function open() {
    const opened = await openPage();
    await opened.page.goto(server.origin);
    return opened;
  };
}
