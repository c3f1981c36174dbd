// Compiled now, which the installed package does not need, and not within the example's patience.
import '../../src/client/open-any.ts';
import { importSample } from './import-sample.ts';

// The guide's example is a test file: importing it adds its tests to this one.
await importSample('docs/testing.md', 'vitest');
