import { chromium, type Browser } from 'playwright';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { chromiumLaunchOptions } from '../../scripts/chromium.ts';

/** For a Node test that drives whole pages: starts Chromium for the file, and opens a page a test. */
export function setUpPages(flags: string[] = []) {
  let browser: Browser;
  beforeAll(async () => {
    const options = await chromiumLaunchOptions();
    browser = await chromium.launch({ ...options, args: [...options.args!, ...flags] });
  });
  afterAll(() => browser?.close());

  return async function openPage() {
    const page = await browser.newPage({ locale: 'en-US' });
    onTestFinished(() => page.close());
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => {
      if (message.type() === 'error') errors.push(message.text());
    });
    return { page, errors };
  };
}
