import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import react from '@vitejs/plugin-react';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { chromiumLaunchOptions } from './scripts/chromium.ts';
import { sourceAliases } from './scripts/entries.ts';

const BROWSER_TESTS = 'test/**/*.browser.test.{ts,tsx}';
const PACKAGE_TESTS = 'test/package/**/*.test.ts';

const launchOptions = await chromiumLaunchOptions();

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
  plugins: [react()],
  resolve: { alias: sourceAliases },
  // A dependency that Vite discovers late reloads the page in the middle of a test.
  optimizeDeps: {
    include: [
      '@tanstack/react-virtual',
      '@testing-library/react',
      '@testing-library/user-event',
      'comlink',
      'react',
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
          include: ['test/**/*.test.ts'],
          exclude: [BROWSER_TESTS, PACKAGE_TESTS],
        },
      },
      {
        extends: true,
        test: {
          name: 'dom',
          environment: 'jsdom',
          include: ['test/**/*.test.tsx'],
          exclude: [BROWSER_TESTS],
          setupFiles: ['test/setup/dom.ts'],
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
        test: { name: 'stories', browser: inChromium() },
      },
      {
        extends: true,
        test: {
          name: 'package',
          include: [PACKAGE_TESTS],
          globalSetup: ['test/package/install-app.ts'],
        },
      },
    ],
  },
});
