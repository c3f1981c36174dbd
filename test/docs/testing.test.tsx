import { importSample } from './import-sample.ts';

// The guide's example is a test file: importing it adds its tests to this one.
await importSample('docs/testing.md', 'vitest');
