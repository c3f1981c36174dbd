import { afterEach, expect, test, vi } from 'vitest';
import { chromiumLaunchOptions } from '../../scripts/chromium.ts';

afterEach(() => vi.unstubAllEnvs());

test('a CHROMIUM_PATH that does not start fails, and says how to get a browser', async () => {
  vi.stubEnv('CHROMIUM_PATH', '/no/such/chromium');
  await expect(chromiumLaunchOptions()).rejects.toThrow(
    /"\/no\/such\/chromium", which does not start\. Install Chrome or Chromium/,
  );
});
