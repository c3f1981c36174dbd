import { preview } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { setUpPages } from '../setup/playwright.ts';
import { setUpApp } from './set-up-app.ts';

const openPage = setUpPages();

describe.each([
  ['its own minifier', { webpack: '5.113.0' }, 'node build.js'],
  // With this release's own minifier, even an app of React alone renders nothing.
  ['Terser', { webpack: '5.114.1', 'terser-webpack-plugin': '5.6.1' }, 'node build.js --terser'],
])('webpack with %s', (_minifier, packages, buildCommand) => {
  const root = setUpApp('webpack', packages, buildCommand);

  test.each([
    ['with no setting', 'index.html', /^blob:/],
    ['under a strict CSP', 'strict.html', /^http:.*\.js$/],
  ])('a minified build filters in a worker %s', async (_, path, workerUrl) => {
    // Vite is only the file server here.
    const server = await preview({
      root,
      configFile: false,
      build: { outDir: 'public' },
      preview: { host: '127.0.0.1', port: 0 },
    });
    onTestFinished(() => server.close());
    const { page, errors } = await openPage();
    await page.goto(server.resolvedUrls!.local[0] + path);
    await page.getByText('3 results').first().waitFor();
    await page.getByRole('checkbox', { name: /red/ }).click();
    await page
      .getByText(/^2 results/)
      .first()
      .waitFor();
    expect(page.workers().map((worker) => worker.url())).toEqual([
      expect.stringMatching(workerUrl),
    ]);
    expect(errors).toEqual([]);
  });
});
