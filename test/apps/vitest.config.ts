import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['*.test.ts'],
    globalSetup: ['pack-once.ts'],
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
