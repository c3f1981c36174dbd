import { join } from 'node:path';
import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import react from '@vitejs/plugin-react';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { chromiumLaunchOptions } from './scripts/chromium.ts';
import { projectRoot, sourceAliases } from './scripts/entries.ts';
import { reactCompiler } from './scripts/react-compiler.ts';

const BROWSER_TESTS = 'test/**/*.browser.test.{ts,tsx}';
const PACKAGE_TESTS = 'test/package/**/*.test.ts';
// Slow, so they have a config of their own: npm run test:apps.
const APP_TESTS = 'test/apps/**';

const COMPILED_TESTS = 'test/react/compiled/**';

const modules = (path: string) => join(projectRoot, path);
const onReact18 = {
  alias: [
    {
      find: /^(react|react-dom)(?=$|\/)/,
      replacement: modules('test/setup/react-18/node_modules/$1'),
    },
    // The ES build, so that its imports of React go through these aliases too.
    {
      find: /^@testing-library\/react$/,
      replacement: modules(
        'node_modules/@testing-library/react/dist/@testing-library/react.esm.js',
      ),
    },
  ],
};

const launchOptions = await chromiumLaunchOptions();

// After the browser projects, which run side by side, so that these can have every core.
const inNode = { maxWorkers: '100%', sequence: { groupOrder: 1 } };

function inChromium() {
  return {
    enabled: true,
    headless: true,
    screenshotFailures: false,
    viewport: { width: 1024, height: 768 },
    provider: playwright({ launchOptions }),
    instances: [{ browser: 'chromium' as const }],
  };
}

export default defineConfig({
  plugins: [reactCompiler(/\/(stories\/(hooks|recipes)|test\/react\/compiled)\/.*\.tsx$/), react()],
  resolve: { alias: sourceAliases },
  // A dependency that Vite discovers late reloads the page in the middle of a test.
  optimizeDeps: {
    include: [
      '@tanstack/react-virtual',
      '@testing-library/react',
      '@testing-library/user-event',
      'comlink',
      'react',
      'react/compiler-runtime',
      'react-dom',
      'react-dom/client',
      'react-dom/server',
    ],
  },
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          ...inNode,
          include: ['test/**/*.test.ts'],
          exclude: [BROWSER_TESTS, PACKAGE_TESTS, APP_TESTS],
        },
      },
      {
        extends: true,
        test: {
          name: 'dom',
          ...inNode,
          environment: 'jsdom',
          include: ['test/**/*.test.tsx'],
          exclude: [BROWSER_TESTS],
          setupFiles: ['test/setup/dom.ts'],
        },
      },
      {
        extends: true,
        resolve: onReact18,
        test: {
          name: 'react-18',
          ...inNode,
          environment: 'jsdom',
          include: ['test/react/**/*.test.tsx'],
          exclude: [BROWSER_TESTS, COMPILED_TESTS],
          setupFiles: ['test/setup/dom.ts', 'test/setup/expect-react-18.ts'],
          server: { deps: { inline: [/@testing-library\/react/] } },
        },
      },
      {
        extends: true,
        resolve: onReact18,
        cacheDir: 'node_modules/.vite/react-18',
        test: {
          name: 'react-18-browser',
          include: ['test/react/**/*.browser.test.{ts,tsx}'],
          setupFiles: ['test/setup/browser.ts', 'test/setup/expect-react-18.ts'],
          browser: inChromium(),
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: [BROWSER_TESTS],
          setupFiles: ['test/setup/browser.ts'],
          browser: inChromium(),
        },
      },
      {
        extends: true,
        plugins: [storybookTest()],
        test: { name: 'stories', isolate: false, browser: inChromium() },
      },
      {
        extends: true,
        test: {
          name: 'package',
          ...inNode,
          include: [PACKAGE_TESTS],
          globalSetup: ['test/package/install-app.ts'],
        },
      },
    ],
  },
});
